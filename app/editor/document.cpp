#include "editor/document.h"

#include "base/text.h"
#include "scene/model_matrix.h"

#include <algorithm>

namespace frusta {

Document::Document(const Scene& scene, OpenRequest from, std::size_t ordinal, Host& host)
    : history(scene), number(ordinal), origin(std::move(from)), opened(scene), stored(scene),
      demonstration(isLesson(origin)), recovery(host) {
    selection.view = scene.views.size() - 1;
    for (const View& any : scene.views) {
        selection.view =
            findView(scene, any.compare.empty() ? any.observes : any.name).value_or(selection.view);
    }
    if (const auto chosen = std::ranges::find(scene.views, true, &View::selected);
        chosen != scene.views.end()) {
        selection.view = static_cast<std::size_t>(chosen - scene.views.begin());
    }
    if (const Object* leading = leadingObject(scene)) {
        selection.object = static_cast<std::size_t>(leading - scene.objects.data());
    }
}

std::string nameOf(const OpenRequest& origin) {
    return origin.file ? decodedText(utf8Of(origin.file->filename())) : origin.lesson.value_or("Untitled");
}

std::string stemOf(const OpenRequest& origin) {
    return origin.file ? utf8Of(origin.file->stem()) : origin.lesson.value_or("scene");
}

bool isLesson(const OpenRequest& origin) {
    return origin.lesson && !origin.file;
}

} // namespace frusta
