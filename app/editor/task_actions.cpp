#include "editor/task_actions.h"

#include "camera/navigation.h"
#include "editor/page_actions.h"
#include "exercises/exercise.h"
#include "exercises/rules.h"
#include "exercises/working.h"
#include "scene/view_edits.h"
#include "scene/view_list.h"

#include <algorithm>
#include <utility>

namespace frusta {
namespace {

/// Beside the target, turned away from its picture, and with a ghost of that.
void addStudentsView(Scene& scene, std::size_t target, Task& task) {
    const std::size_t added = duplicateView(scene, target);
    View& own = scene.views[added];
    own.name = unusedName(scene, "yours");
    own.cameraFrom = own.projectionFrom = own.sizeFrom = own.title = "";
    own.locked = false;
    setCamera(own, orbited(rightHandedCamera(own), {-40, 15}), typeOf(own.camera));
    own.compare = task.target = scene.views[target].name;
    own.ghost = true;
    task.view = own.name;
    std::ranges::transform(argumentsOf(own.camera), std::back_inserter(task.free),
                           [](const Parameter& any) { return std::string(any.key); });
}

void putTaskAside(Document& document) {
    if (std::optional<OpenTask> open = std::exchange(document.task, std::nullopt)) {
        const std::size_t index = open->index;
        document.tries.insert_or_assign(index, std::move(*open));
    }
}

/// The try that was put aside, unless the scene has changed since.
OpenTask tryAt(Editor& editor, std::size_t index) {
    const Scene& scene = editor.keptScene();
    if (auto kept = editor.document().tries.extract(index); kept && kept.mapped().start == scene) {
        return std::move(kept.mapped());
    }
    OpenTask open{index, scene, History(scene)};
    if (const Task& task = scene.tasks[index]; task.type == TaskType::Work) {
        const Situation situation = situationOf(scene, task);
        open.given = givenText(task, situation, editor.study().wording());
        open.answers = answersOf(task, situation, editor.study().wording());
        open.replies = blankReplies(open.answers);
    }
    return open;
}

} // namespace

void beginTask(Editor& editor, std::size_t index) {
    putTaskAside(editor.document());
    const Scene& scene = editor.scene();
    const Task& task = scene.tasks[index];
    Selection& selection = editor.selection();
    selection.task = index;
    if (const auto flaw = flawOf(scene, task)) {
        selection.tab = Tab::Tasks;
        editor.complain(fmt::format("Task {} cannot be set: {}", index + 1, *flaw));
        return;
    }
    OpenTask open = tryAt(editor, index);
    open.othersUnsolved = false;
    for (std::size_t other = 0; other < scene.tasks.size(); ++other) {
        open.othersUnsolved = open.othersUnsolved || (other != index && !isSolved(editor, other));
    }
    selection.view = selection.maximised ? selection.view : viewNamed(scene, task.view);
    selection.tool.reset();
    selection.drawn.reset();
    selection.answerShown = false;
    editor.document().task = std::move(open);
}

void beginFirstTask(Editor& editor) {
    const std::size_t count = editor.keptScene().tasks.size();
    if (count == 0 || editor.display().presenting() || editor.display().embedded) {
        return;
    }
    std::size_t first = 0;
    while (first < count && isSolved(editor, first)) {
        ++first;
    }
    beginTask(editor, first % count);
}

void leaveTask(Editor& editor) {
    if (std::optional<OpenTask>& open = editor.document().task) {
        open->explored = true;
    }
    putTaskAside(editor.document());
}

bool isSolved(Editor& editor, std::size_t index) {
    return editor.study().score().has(markOf(editor.keptScene(), editor.keptScene().tasks[index]));
}

void checkAnswer(Editor& editor, const PictureTaker& take) {
    OpenTask& open = *editor.document().task;
    const Task& task = open.task();
    const Wording& wording = editor.study().wording();
    open.marking = task.type == TaskType::Work ? markedWork(editor.scene(), task, open.replies, wording)
                   : task.type == TaskType::Match
                       ? markedMatch(editor.scene(), task, take, wording)
                       : markedMending(editor.scene(), task,
                                       open.start.views[viewNamed(open.start, task.view)], wording);
    if (open.marking.solved && open.concealed() && !open.explored) {
        const auto exercise = exerciseNamed(editor.document().origin.lesson.value_or(""));
        editor.study().changeScore([&](Score& score) {
            score.add(markOf(editor.keptScene(), task), exercise ? exercise->actualTopic() : "");
        });
    }
    open.solved = open.solved || open.marking.solved;
}

void showSolution(Editor& editor) {
    OpenTask& open = *editor.document().task;
    open.solution = solutionOf(editor.keptScene(), open.task(), editor.study().wording());
}

void restartTask(Editor& editor) {
    editor.change([&editor](Scene& edited) { edited = editor.keptScene(); });
    editor.document().task->marking = {};
}

void goToNextTask(Editor& editor) {
    const std::size_t next = editor.document().task->index + 1;
    next < editor.scene().tasks.size() ? beginTask(editor, next) : turnPage(editor, 1);
}

void addTask(Editor& editor, TaskType type) {
    const std::size_t view = editor.subject();
    editor.selection().task = editor.scene().tasks.size();
    editor.change([&](Scene& edited) {
        Task task{.type = type,
                  .view = edited.views[view].name,
                  .question = editor.study().wording()(
                      fmt::format("new.{}", taskTypeNames[static_cast<std::size_t>(type)]))};
        edited.views[view].turntable.speed = 0; // Or the answer would depend on when the task is begun.
        if (type == TaskType::Work) {
            task.ask = {Quantity::ViewMatrix};
            task.given = {Given::CameraCall};
        } else if (type == TaskType::Match) {
            addStudentsView(edited, view, task);
        }
        edited.tasks.push_back(std::move(task));
    });
}

} // namespace frusta
