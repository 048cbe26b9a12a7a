#include "editor/shelf.h"

#include <algorithm>

namespace frusta {

void Shelf::put(std::unique_ptr<Document> document) {
    const auto needless = [](const std::unique_ptr<Document>& any) {
        return !any->edited() && !isLesson(any->origin);
    };
    const OpenRequest& origin = document->origin;
    if (needless(document) && (document->demonstration || (!origin.file && origin.settings.empty()))) {
        return;
    }
    if (needless(document)) {
        std::erase_if(documents_, needless);
    }
    documents_.insert(documents_.begin(), std::move(document));
}

std::unique_ptr<Document> Shelf::take(std::size_t number) {
    const auto found = std::ranges::find(documents_, number, &Document::number);
    if (found == documents_.end()) {
        return nullptr;
    }
    std::unique_ptr<Document> taken = std::move(*found);
    documents_.erase(found);
    return taken;
}

const Document* Shelf::find(const OpenRequest& origin) const {
    const auto found = std::ranges::find_if(documents_, [&](const std::unique_ptr<Document>& any) {
        return (origin.file || origin.lesson) && any->origin.file == origin.file &&
               any->origin.lesson == origin.lesson;
    });
    return found != documents_.end() ? found->get() : nullptr;
}

std::vector<const Document*> Shelf::own() const {
    std::vector<const Document*> found;
    for (const std::unique_ptr<Document>& any : documents_) {
        if (!any->demonstration) {
            found.push_back(any.get());
        }
    }
    return found;
}

} // namespace frusta
