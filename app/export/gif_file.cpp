#include "export/gif_file.h"

#include "base/error.h"
#include "export/color_table.h"

#include <gif_lib.h>

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

constexpr int clearIndex = 255;

class GifWriter {
public:
    GifWriter(WholeFile& file, ivec2 size, const std::vector<Color>& colors)
        : gif_(EGifOpen(&file, write, nullptr), close) {
        if (!gif_) {
            throw std::bad_alloc();
        }
        std::array<GifColorType, 256> entries{};
        std::ranges::transform(colors, entries.begin(),
                               [](Color color) { return GifColorType{color.r, color.g, color.b}; });
        const ColorMapObject map{.ColorCount = 256, .BitsPerPixel = 8, .Colors = entries.data()};
        EGifSetGifVersion(gif_.get(), true);
        check(EGifPutScreenDesc(gif_.get(), size.x, size.y, 8, clearIndex, &map));
        constexpr std::array<GifByteType, 3> forever{1, 0, 0};
        check(EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE));
        check(EGifPutExtensionBlock(gif_.get(), 11, "NETSCAPE2.0"));
        check(EGifPutExtensionBlock(gif_.get(), forever.size(), forever.data()));
        check(EGifPutExtensionTrailer(gif_.get()));
    }

    /// With `replaces`, nothing of the frame before shows through the clear pixels.
    void addFrame(std::span<GifPixelType> pixels, ivec2 size, int hundredths, bool replaces) {
        const GraphicsControlBlock control{replaces ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT, false, hundredths,
                                           clearIndex};
        std::array<GifByteType, 4> bytes{};
        EGifGCBToExtension(&control, bytes.data());
        check(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, bytes.size(), bytes.data()));
        check(EGifPutImageDesc(gif_.get(), 0, 0, size.x, size.y, false, nullptr));
        check(EGifPutLine(gif_.get(), pixels.data(), size.x * size.y));
    }

private:
    static int write(GifFileType* gif, const GifByteType* bytes, int count) {
        static_cast<WholeFile*>(gif->UserData)
            ->write({reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(count)});
        return count;
    }

    static void close(GifFileType* gif) { EGifCloseFile(gif, nullptr); }

    void check(int result) const {
        if (result != GIF_OK) {
            throw Error("the GIF could not be encoded (giflib's error {}).", gif_->Error);
        }
    }

    std::unique_ptr<GifFileType, decltype(&close)> gif_;
};

} // namespace

void writeGif(WholeFile& file, const GifJob& job) {
    const int samples = std::min(job.frames, 12);
    ColorTable table;
    for (int i = 0; i < samples; ++i) {
        job.progress.report("Choosing colours", static_cast<double>(i) / (samples + job.frames));
        job.rasterise(job.figureAt(i * (job.frames - 1) / std::max(samples - 1, 1)),
                      [&table](std::span<const Color> row) { table.count(row); });
    }
    table.choose(clearIndex);

    const ivec2 size = job.figureAt(0).size;
    GifWriter gif(file, size, table.colors());
    std::vector<GifPixelType> shown(static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y),
                                    clearIndex);
    std::vector<GifPixelType> changes(shown.size());
    for (int frame = 0; frame < job.frames; ++frame) {
        job.progress.report("Drawing frames", static_cast<double>(samples + frame) / (samples + job.frames));
        std::size_t next = 0;
        job.rasterise(job.figureAt(frame), [&](std::span<const Color> row) {
            for (const Color color : row) {
                const GifPixelType index = color.a < 128 ? clearIndex : table.indexOf(color);
                // What stays the same is left clear, which packs into almost nothing.
                changes[next] = !job.transparent && index == shown[next] ? clearIndex : index;
                shown[next++] = index;
            }
        });
        // A GIF counts in hundredths of a second, so each frame ends at the nearest one to its true time.
        const auto endOf = [&job](int frames) {
            return static_cast<int>(std::lround(100 * frames / job.framesPerSecond));
        };
        gif.addFrame(changes, size, endOf(frame + 1) - endOf(frame), job.transparent);
    }
}

} // namespace frusta
