#include "tests/image.h"

#include "gl/painter.h"
#include "platform/desktop/gl_window.h"

#include <png.h>

#include <algorithm>

namespace frusta::test {

Color Image::at(dvec2 pixel) const {
    const ivec2 whole(glm::floor(pixel));
    const int index = (size.y - 1 - whole.y) * size.x + whole.x;
    return pixels.at(static_cast<std::size_t>(index));
}

std::size_t Image::count(const std::function<bool(Color)>& wanted) const {
    return static_cast<std::size_t>(std::ranges::count_if(pixels, wanted));
}

dvec2 Image::middleOf(const std::function<bool(Color)>& wanted) const {
    dvec3 sum(0);
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            sum += wanted(at({x, y})) ? dvec3(x + 0.5, y + 0.5, 1) : dvec3(0);
        }
    }
    return dvec2(sum) / sum.z;
}

int difference(Color a, Color b) {
    return std::max({std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b), std::abs(a.a - b.a)});
}

double differingShare(const Image& a, const Image& b, int tolerance) {
    if (a.size != b.size) {
        return 1;
    }
    double differing = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i) {
        differing += difference(a.pixels[i], b.pixels[i]) > tolerance ? 1 : 0;
    }
    return differing / static_cast<double>(a.pixels.size());
}

std::size_t differingPatches(const Image& a, const Image& b, int tolerance) {
    std::size_t patches = 0;
    for (int y = 1; y + 1 < a.size.y; ++y) {
        for (int x = 1; x + 1 < a.size.x; ++x) {
            bool all = true;
            for (int i = 0; i < 9 && all; ++i) {
                const ivec2 pixel(x - 1 + i % 3, y - 1 + i / 3);
                all = difference(a.at(pixel), b.at(pixel)) > tolerance;
            }
            patches += all ? 1 : 0;
        }
    }
    return patches;
}

Image halved(const Image& image) {
    Image half{image.size / 2};
    for (int y = half.size.y - 1; y >= 0; --y) {
        for (int x = 0; x < half.size.x; ++x) {
            const auto pair = [&](int row) {
                return mixed(image.at({2 * x, row}), image.at({2 * x + 1, row}), 0.5);
            };
            half.pixels.push_back(mixed(pair(2 * y), pair(2 * y + 1), 0.5));
        }
    }
    return half;
}

double silhouetteOverlap(const Image& a, const Image& b) {
    double both = 0;
    double either = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i) {
        both += a.pixels[i].a > 127 && b.pixels.at(i).a > 127 ? 1 : 0;
        either += a.pixels[i].a > 127 || b.pixels.at(i).a > 127 ? 1 : 0;
    }
    return both / either;
}

Image readPng(const Path& path) {
    png_image png{.version = PNG_IMAGE_VERSION};
    if (png_image_begin_read_from_file(&png, path.c_str()) == 0) {
        throw std::runtime_error(utf8Of(path) + ": " + png.message);
    }
    png.format = PNG_FORMAT_RGBA;
    Image image{ivec2(png.width, png.height), std::vector<Color>(std::size_t{png.width} * png.height)};
    if (png_image_finish_read(&png, nullptr, image.pixels.data(), 0, nullptr) == 0) {
        throw std::runtime_error(utf8Of(path) + ": " + png.message);
    }
    return image;
}

Figure figureFor(const Scene& scene, ivec2 size, const FigureOptions& options) {
    return figureOf(scene, surveyOf(scene, {size}), options, Typefaces());
}

Image painted(const Figure& figure, int tileSize) {
    const Typefaces typefaces;
    const HeadlessContext context;
    Image image{figure.size};
    Painter(typefaces).render(
        figure,
        [&](std::span<const Color> row) { image.pixels.insert(image.pixels.end(), row.begin(), row.end()); },
        tileSize);
    return image;
}

} // namespace frusta::test
