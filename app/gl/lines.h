#pragma once

#include "gl/handles.h"

#include <vector>

namespace frusta::gl {

/// As line.vert reads it.
struct Line {
    glm::vec4 from;
    glm::vec4 to;
    Color fromColor;
    Color toColor;
    glm::vec2 style; ///< Width and dash length, in pixels.
};

/// Lines that have been handed to the driver.
class Lines {
public:
    /// `lineAt(i)` gives each of them.
    template <class LineAt>
    void fill(std::size_t count, LineAt lineAt) {
        count_ = count;
        std::vector<Line> part;
        for (std::size_t first = 0; first < count; first += linesInTexture) {
            part.resize(std::min(count - first, linesInTexture));
            for (std::size_t i = 0; i < part.size(); ++i) {
                part[i] = lineAt(first + i);
            }
            upload(first / linesInTexture, part);
        }
    }

private:
    friend class LineCorners;

    static constexpr std::size_t linesInRow = 256;
    static constexpr std::size_t linesInTexture = 256 * linesInRow;

    void upload(std::size_t texture, std::vector<Line>& lines);

    std::vector<Texture> textures_;
    std::size_t count_ = 0;
};

/// The two triangles of each line.
class LineCorners {
public:
    /// With the line program in use.
    void draw(const Lines& lines);

private:
    VertexArray vertices_;
    Buffer indices_;
    std::size_t capacity_ = 0;
};

} // namespace frusta::gl
