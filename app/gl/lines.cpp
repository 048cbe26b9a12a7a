#include "gl/lines.h"

#include <bit>

namespace frusta::gl {

static_assert(sizeof(Line) == 3 * sizeof(glm::uvec4));

void Lines::upload(std::size_t texture, std::vector<Line>& lines) {
    textures_.resize(std::max(textures_.size(), texture + 1));
    const std::size_t columns = std::min(lines.size(), linesInRow);
    const std::size_t rows = (lines.size() + linesInRow - 1) / linesInRow;
    lines.resize(columns * rows);
    glBindTexture(GL_TEXTURE_2D, textures_[texture].name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32UI, static_cast<GLsizei>(3 * columns), static_cast<GLsizei>(rows),
                 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT, lines.data());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

void LineCorners::draw(const Lines& lines) {
    glBindVertexArray(vertices_.name());
    if (const std::size_t most = std::min(lines.count_, Lines::linesInTexture); most > capacity_) {
        capacity_ = std::bit_ceil(most);
        std::vector<GLuint> indices;
        for (GLuint first = 0; first < 4 * capacity_; first += 4) {
            indices.insert(indices.end(), {first, first + 1, first + 2, first + 2, first + 1, first + 3});
        }
        upload(indices_, GL_ELEMENT_ARRAY_BUFFER, indices, GL_STATIC_DRAW);
    }
    for (std::size_t first = 0; first < lines.count_; first += Lines::linesInTexture) {
        glBindTexture(GL_TEXTURE_2D, lines.textures_[first / Lines::linesInTexture].name());
        const std::size_t count = std::min(lines.count_ - first, Lines::linesInTexture);
        glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(6 * count), GL_UNSIGNED_INT, nullptr);
    }
}

} // namespace frusta::gl
