#pragma once

#include "editor/document.h"

namespace frusta {

/// The documents that were left by turning the page, each as it was left.
class Shelf {
public:
    /// Of the files that would open just as they are, only the latest stays.
    void put(std::unique_ptr<Document> document);
    /// Null if there is none of that number.
    std::unique_ptr<Document> take(std::size_t number);

    /// The one that came from the same file or lesson; null if there is none.
    [[nodiscard]] const Document* find(const OpenRequest& origin) const;
    /// Those that are the user's own and no demonstrations, the latest first.
    [[nodiscard]] std::vector<const Document*> own() const;

private:
    std::vector<std::unique_ptr<Document>> documents_; ///< The latest first.
};

} // namespace frusta
