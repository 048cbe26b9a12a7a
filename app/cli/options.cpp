#include "cli/options.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "base/text.h"

#include <CLI/CLI.hpp>
#include <cmath>

namespace frusta {
namespace {

constexpr const char* examples = R"(Examples:
  frusta bunny.obj
  frusta render scene.toml -o figure.png --view perspective --transparent
  frusta inspect --set perspective.projection.fovy=40 --json
  frusta check main.cpp --define width=800
  frusta worksheet -o sheet.pdf --answers key.pdf --seed 2027

Exit status: 0 for success, 1 when check finds an error, 2 when the job could not be done.)";

ivec2 sizeFrom(const std::string& text) {
    const auto size = parseDimensions(text);
    if (!size || std::min(size->x, size->y) < 1 || std::max(size->x, size->y) > limits::pixelsPerSide) {
        throw Error("--size {}: write WIDTHxHEIGHT, such as 1920x1080, with each from 1 to the limit of {}.",
                    text, counted(limits::pixelsPerSide, "pixel"));
    }
    return *size;
}

/// Finite numbers with commas between them; none for any other text.
std::vector<double> numberList(std::string_view text) {
    std::vector<double> numbers;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(',', start), text.size());
        const auto number = parseNumber(text.substr(start, end - start));
        if (!number || std::abs(*number) > limits::magnitude) {
            return {};
        }
        numbers.push_back(*number);
        start = end + 1;
    }
    return numbers;
}

dvec3 pointFrom(const std::string& text) {
    const std::vector<double> numbers = numberList(text);
    if (numbers.size() != 3) {
        throw Error("--point {}: write three finite numbers with commas between them, such as 1,0.5,-2.",
                    text);
    }
    return {numbers[0], numbers[1], numbers[2]};
}

void takePixel(Options& options, const std::string& text) {
    const std::vector<double> numbers = numberList(text);
    if (numbers.size() != 2 && (numbers.size() != 3 || numbers[2] < 0 || numbers[2] > 1)) {
        throw Error("--pixel {}: write X,Y or X,Y,DEPTH with a depth from 0 to 1, such as 500,200,0.9.",
                    text);
    }
    options.pixel = {numbers[0], numbers[1]};
    options.depth = numbers.size() == 3 ? std::optional(numbers[2]) : std::nullopt;
}

std::optional<code::Form> formFrom(const std::string& text) {
    std::vector<std::string_view> names(code::formNames.begin(), code::formNames.end());
    names.emplace_back("toml");
    const auto found = std::ranges::find(names, text);
    if (found == names.end()) {
        throw Error("--as {}: there is no such form. {}", text, suggestion(text, names));
    }
    return text == "toml" ? std::nullopt : std::optional(static_cast<code::Form>(found - names.begin()));
}

double numberFrom(std::string_view option, const std::string& text, double least, double most) {
    const auto number = parseNumber(text);
    if (!number || *number < least || *number > most) {
        throw Error("{} {}: give a number from {} to the limit of {}.", option, text, least, most);
    }
    return *number;
}

double wholeNumberFrom(std::string_view option, const std::string& text, double least, double most) {
    const double number = numberFrom(option, text, least, most);
    if (number != std::floor(number)) {
        throw Error("{} {}: give a whole number.", option, text);
    }
    return number;
}

template <class Take>
CLI::Option* addText(CLI::App& app, const char* name, const char* valueName, const char* help, Take take) {
    return app.add_option_function<std::string>(name, take, help)
        ->type_name(valueName)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
}

void addSceneOptions(CLI::App& app, Options& options) {
    app.allow_extras(); // They are refused afterwards, with a suggestion.
    app.add_option_function<std::string>(
           "FILE", [&](const std::string& file) { options.open.file = pathFromUtf8(file); },
           "A scene (.toml), a model, a figure that Frusta exported, or source code; - for standard input; "
           "the default scene if left out")
        ->type_name("");
    app.add_option("--set", options.open.settings, "Change a parameter; repeatable, applied in order")
        ->type_name("PATH=VALUE")
        ->allow_extra_args(false);
    addText(app, "--lesson", "NAME", "Start from a lesson",
            [&](const std::string& name) { options.open.lesson = name; });
    addText(app, "--point", "X,Y,Z", "Trace this point of the scene",
            [&](const std::string& text) { options.open.point = pointFrom(text); });
    app.add_option("--define", options.open.defines,
                   "Give a value to a name that source code leaves open; repeatable")
        ->type_name("NAME=VALUE")
        ->allow_extra_args(false);
    app.add_option_function<std::vector<std::string>>(
           "--include",
           [&](const std::vector<std::string>& folders) {
               std::ranges::transform(folders, std::back_inserter(options.open.includes), pathFromUtf8);
           },
           "Also look in this folder for the program's headers, modules and shaders; repeatable")
        ->type_name("DIR")
        ->allow_extra_args(false);
    app.add_flag("--fit", options.fit, "Frame the whole scene in each view");
    app.add_flag("--z-up", options.open.zUp, "Stand upright a model that was made with z up");
    app.add_flag("--cameras", options.open.cameras,
                 "One view for each camera in a model file, with the model in its own coordinates");
    addText(app, "--size", "WxH", "Size of the window or figure in pixels; 1920x1080 without a window",
            [&](const std::string& text) { options.size = sizeFrom(text); });
    addText(app, "--view", "NAME", "That view alone, filling the size",
            [&](const std::string& name) { options.view = name; });
    app.add_flag("--bare", options.exported.figure.bare,
                 "Objects only: no labels, grid, axes, outlines or separators");
    app.add_flag("--transparent", options.exported.figure.transparent, "No background in exported figures");
}

CLI::App& addCommand(CLI::App& app, Options& options, Command command, const char* name, const char* help) {
    CLI::App& added = *app.add_subcommand(name, help);
    added.parse_complete_callback([&options, command] { options.command = command; });
    addSceneOptions(added, options);
    addText(added, "--pixel", "X,Y[,DEPTH]",
            "Follow this pixel of the figure, from its bottom left, back to its ray",
            [&](const std::string& text) { takePixel(options, text); });
    return added;
}

void describeWorksheet(CLI::App& app, Options& options) {
    WorksheetRequest& request = options.worksheet;
    CLI::App& command = *app.add_subcommand("worksheet", "Write exercises and their key; needs no display");
    command.allow_extras()->preparse_callback(
        [&options](std::size_t) { options.command = Command::Worksheet; });
    addText(command, "-o,--output", "SHEET", "The file to write: .pdf, .tex, .xml for Moodle, or .json",
            [&](const std::string& file) { request.output = pathFromUtf8(file); });
    addText(command, "--answers", "KEY", "Also write the key with its steps: .pdf or .tex",
            [&](const std::string& file) { request.key = pathFromUtf8(file); });
    command.add_option("--topic", request.topics, "Set exercises of this topic; repeatable; all if left out")
        ->type_name("NAME")
        ->allow_extra_args(false);
    addText(command, "--count", "N", "How many exercises, the topics taking turns; one of each if left out",
            [&](const std::string& text) {
                request.count = static_cast<int>(wholeNumberFrom("--count", text, 1, limits::exercises));
            });
    addText(command, "--seed", "N", "The same seed gives the same exercises; a new one if left out",
            [&](const std::string& text) {
                request.seed = static_cast<std::uint32_t>(wholeNumberFrom("--seed", text, 0, limits::seed));
                options.seeded = true;
            });
    addText(command, "--paper", "SIZE", "a4 or letter; a4 if left out", [&](const std::string& text) {
        const auto found = std::ranges::find(paperNames, lowercase(text));
        if (found == paperNames.end()) {
            throw Error("--paper {}: give a4 or letter.", text);
        }
        request.paper = static_cast<Paper>(found - paperNames.begin());
    });
    addText(command, "--title", "TEXT", "The sheet's heading",
            [&](const std::string& text) { request.title = text; });
    addText(command, "--wording", "FILE", "Reworded or translated questions, hints and solutions",
            [&](const std::string& file) { request.wording = pathFromUtf8(file); });
    command.add_flag_callback(
        "--topics", [&] { options.command = Command::Topics; }, "List the topics, one a line, name first");
    command.add_flag_callback(
        "--print-wording", [&] { options.command = Command::PrintWording; },
        "Print the built-in wording, to start from");
}

void describeCommands(CLI::App& app, Options& options) {
    app.set_version_flag("--version", "frusta " FRUSTA_VERSION);
    app.require_subcommand(0, 1);
    addSceneOptions(app, options);
    addText(app, "--text-size", "FACTOR", "Enlarge the window's text, as for a projector",
            [&](const std::string& text) { options.textSize = numberFrom("--text-size", text, 0.75, 2); });
    app.add_flag("--present", options.present, "Start in presentation mode; FILE may be a folder of scenes");
    addText(app, "--widget-map", "FILE", "Keep FILE up to date with where each widget is, for tests",
            [&](const std::string& file) { options.widgetMap = pathFromUtf8(file); })
        ->group("");

    app.add_option("--time-frames", options.timedFrames,
                   "Print the milliseconds of a frame, for the benchmark")
        ->group("");

    CLI::App& render =
        addCommand(app, options, Command::Render, "render", "Write a figure; needs no display");
    addText(render, "-o,--output", "OUT", "The file to write: .png, .svg, .pdf or .gif",
            [&](const std::string& file) { options.exported.output = pathFromUtf8(file); });
    render.add_flag_callback(
        "--no-scene", [&] { options.exported.withScene = false; },
        "Leave the scene out of the file, as for an exam question");
    render.add_flag("--crop", options.exported.crop, "Trim the figure to what is drawn, with a small margin");
    render
        .add_option("--animate", options.exported.sweeps,
                    "Sweep a parameter into a GIF, or into numbered files such as step-%02d.png; repeatable")
        ->type_name("PATH=FROM:TO")
        ->allow_extra_args(false);
    addText(render, "--frames", "N", "How many frames: 60 in a GIF and 10 otherwise",
            [&](const std::string& text) {
                options.exported.frames =
                    static_cast<int>(wholeNumberFrom("--frames", text, 1, limits::frames));
            });
    addText(render, "--fps", "N", "Frames a second in a GIF: 25", [&](const std::string& text) {
        options.exported.framesPerSecond = numberFrom("--fps", text, 0.1, 50);
    });
    render.add_flag("--bounce", options.exported.bounce, "Run a GIF back and forth");

    CLI::App& inspect =
        addCommand(app, options, Command::Inspect, "inspect", "Print each view's matrices and findings");
    inspect.add_flag("--json", options.json, "As JSON, at full precision");

    addCommand(app, options, Command::Check, "check",
               "Print the findings alone; exit with 1 if one is an error");

    CLI::App& print =
        addCommand(app, options, Command::Print, "print", "Print the scene, or its cameras as code");
    addText(print, "--as", "FORM", "toml, glm, gl, android, threejs, numpy, opencv or latex",
            [&](const std::string& form) { options.form = formFrom(form); });
    describeWorksheet(app, options);
    app.add_subcommand("lessons", "List the lessons")->parse_complete_callback([&options] {
        options.command = Command::Lessons;
    });
    app.add_subcommand("keys", "List the keys of a scene, as Markdown")->parse_complete_callback([&options] {
        options.command = Command::Keys;
    });
    app.footer(examples);
}

/// Refuses what the parser had no place for, and a command that it took for a file because it is misspelt.
void refuseExtras(const CLI::App& app, const Options& options) {
    const std::string file = utf8Of(options.open.file.value_or(""));
    std::error_code absent;
    if (options.command == Command::Window && !file.empty() && !isStandardInput(file) &&
        file.find_first_of("./") == std::string::npos &&
        !std::filesystem::exists(*options.open.file, absent)) {
        std::vector<std::string_view> commands;
        for (const CLI::App* command : app.get_subcommands({})) {
            commands.push_back(command->get_name());
        }
        throw Error("\"{}\" is neither a command nor a file. {}", file, suggestion(file, commands));
    }
    const CLI::App& active = app.get_subcommands().empty() ? app : *app.get_subcommands().front();
    std::vector<std::string> extras = app.remaining(true);
    std::erase(extras, "--");
    if (!extras.empty() && extras[0].starts_with('-')) {
        std::vector<std::string> names;
        for (const CLI::Option* option : active.get_options()) {
            if (!option->get_lnames().empty() && !option->get_group().empty()) {
                names.push_back("--" + option->get_lnames()[0]);
            }
        }
        const std::string typed = extras[0].substr(0, extras[0].find('='));
        throw Error("{} is not an option of {}. {}", typed, active.get_name(),
                    suggestion(typed, std::vector<std::string_view>(names.begin(), names.end())));
    }
    if (active.get_name() == "worksheet" && (!extras.empty() || !file.empty())) {
        throw Error("worksheet reads no FILE. To write one, give -o {}.", extras.empty() ? file : extras[0]);
    }
    if (!extras.empty() || (&active != &app && active.get_option_no_throw("FILE") != nullptr &&
                            app.count("FILE") > 0 && active.count("FILE") > 0)) {
        throw Error("only one FILE can be given, and {} is another.", extras.empty() ? file : extras[0]);
    }
}

} // namespace

std::variant<Options, std::string> parseOptions(std::vector<std::string> arguments) {
    Options options;
    CLI::App app("Frusta shows cameras and projections, and the matrices behind them.\n"
                 "Without a command it opens the window.",
                 "frusta");
    app.allow_windows_style_options(false); // They would take /figures/a.png for an option.
    describeCommands(app, options);
    try {
        std::ranges::reverse(arguments); // As CLI11 wants them.
        app.parse(arguments);
    } catch (const CLI::CallForVersion& version) {
        return fmt::format("{}\n", version.what());
    } catch (const CLI::CallForHelp&) {
        return app.help();
    } catch (const CLI::ParseError& error) {
        throw Error("{}. See frusta --help.", error.what());
    }
    refuseExtras(app, options);
    if (options.command != Command::Window && app.count("--set") + app.count("--define") > 0) {
        throw Error("put --set and --define after the command, so that the order of the settings is plain.");
    }
    if (options.command == Command::Render) {
        checkRequest(options.exported);
    } else if (options.command == Command::Worksheet) {
        checkRequest(options.worksheet);
    }
    return options;
}

} // namespace frusta
