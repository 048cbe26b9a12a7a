#include "export/png_file.h"

#include "base/error.h"

#include <png.h>
#include <zlib.h>

#include <algorithm>

namespace frusta {
namespace {

using ByteTaker = std::function<void(std::string_view)>;

/// libpng's writer. Its errors arrive as exceptions, which libpng allows in place of longjmp.
class PngWriter {
public:
    explicit PngWriter(ByteTaker& take)
        : png_(png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, fail, nullptr)),
          info_(png_create_info_struct(png_)) {
        if (info_ == nullptr) {
            throw std::bad_alloc();
        }
        png_set_write_fn(png_, &take, write, [](png_structp) {});
    }
    PngWriter(const PngWriter&) = delete;
    PngWriter& operator=(const PngWriter&) = delete;
    ~PngWriter() { png_destroy_write_struct(&png_, &info_); }

    void begin(ivec2 size, bool alpha, std::string carried) {
        png_set_IHDR(png_, info_, static_cast<png_uint_32>(size.x), static_cast<png_uint_32>(size.y), 8,
                     alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                     PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
        png_set_sRGB(png_, info_, PNG_sRGB_INTENT_PERCEPTUAL);
        // Figures are mostly flat colour, so trying every filter, or looking for more than runs, buys little.
        png_set_filter(png_, PNG_FILTER_TYPE_DEFAULT, PNG_FILTER_UP);
        png_set_compression_strategy(png_, Z_RLE);
        if (!carried.empty()) {
            std::string key = "frusta-scene";
            const png_text text{
                .compression = PNG_TEXT_COMPRESSION_NONE, .key = key.data(), .text = carried.data()};
            png_set_text(png_, info_, &text, 1);
        }
        png_write_info(png_, info_);
        if (!alpha) {
            png_set_filler(png_, 0, PNG_FILLER_AFTER);
        }
    }
    void addRow(std::span<const Color> row) {
        png_write_row(png_, reinterpret_cast<png_const_bytep>(row.data()));
    }
    void end() { png_write_end(png_, info_); }

private:
    [[noreturn]] static void fail(png_structp /*png*/, png_const_charp message) {
        throw Error("the PNG could not be encoded: {}.", message);
    }
    static void write(png_structp png, png_bytep bytes, std::size_t count) {
        (*static_cast<ByteTaker*>(png_get_io_ptr(png)))({reinterpret_cast<const char*>(bytes), count});
    }

    png_structp png_;
    png_infop info_;
};

void encodePng(ByteTaker take, const Figure& figure, const Rasteriser& rasterise,
               const std::string& carried) {
    PngWriter png(take);
    png.begin(figure.size,
              std::ranges::any_of(figure.panels, [](const Panel& panel) { return panel.background.a < 255; }),
              carried);
    rasterise(figure, [&png](std::span<const Color> row) { png.addRow(row); });
    png.end();
}

} // namespace

void writePng(WholeFile& file, const Figure& figure, const Rasteriser& rasterise,
              const std::string& carried) {
    encodePng([&file](std::string_view bytes) { file.write(bytes); }, figure, rasterise, carried);
}

std::string pngOf(const Figure& figure, const Rasteriser& rasterise) {
    std::string png;
    encodePng([&png](std::string_view bytes) { png += bytes; }, figure, rasterise, "");
    return png;
}

} // namespace frusta
