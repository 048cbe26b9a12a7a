#include "platform/system/child.h"

#include "base/error.h"
#include "platform/system/windows/win32.h"

#include <csignal>
#include <cstdlib>
#include <mutex>

namespace frusta {
namespace {

constexpr std::string_view childFlag = "--read-for-parent";

/// Without the system's report of a crash, for which the parent would wait.
[[noreturn]] void leave(UINT status) {
    TerminateProcess(GetCurrentProcess(), status);
    std::_Exit(static_cast<int>(status));
}

LONG WINAPI leaveAfterCrash(EXCEPTION_POINTERS* /*crash*/) {
    leave(1);
}

struct Child {
    Child() = default;
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() {
        if (process) {
            TerminateProcess(process.get(), 1);
        }
    }

    win32::Handle pipe = win32::owned(nullptr);
    win32::Handle process = win32::owned(nullptr);
};

void startReading(Child& child, const Path& file) {
    // A child that started meanwhile would inherit this one's pipe, and keep it open after a crash.
    static std::mutex starting;
    const std::scoped_lock lock(starting);
    HANDLE reading = nullptr;
    HANDLE writing = nullptr;
    if (CreatePipe(&reading, &writing, nullptr, 1 << 20) == FALSE) {
        return;
    }
    child.pipe = win32::owned(reading);
    const win32::Handle theirs = win32::owned(writing);
    SetHandleInformation(writing, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    const std::wstring program =
        win32::filledBy([](wchar_t* text, DWORD size) { return GetModuleFileNameW(nullptr, text, size); });
    // The name of a file holds no quotation mark, and does not end in a backslash.
    std::wstring line = L"frusta " + win32::wide(childFlag) + L" \"" + file.native() + L'"';
    STARTUPINFOW start{
        .cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES | STARTF_FORCEOFFFEEDBACK, .hStdOutput = writing};
    if (PROCESS_INFORMATION started{}; CreateProcessW(program.c_str(), line.data(), nullptr, nullptr, TRUE, 0,
                                                      nullptr, nullptr, &start, &started) != FALSE) {
        CloseHandle(started.hThread);
        child.process = win32::owned(started.hProcess);
    }
}

} // namespace

std::string readInOwnProcess(FileReader /*read*/, const Path& file, Progress& progress) {
    Child child;
    startReading(child, file);
    if (!child.process) {
        throw Error("{}", noRoomForChild);
    }
    // A read of an empty pipe could not be cancelled.
    const auto take = [&child](std::span<char> bytes) -> std::optional<std::size_t> {
        DWORD count = 0;
        if (PeekNamedPipe(child.pipe.get(), nullptr, 0, nullptr, &count, nullptr) == FALSE) {
            return std::nullopt;
        }
        if (count == 0) {
            Sleep(2);
            return 0;
        }
        const auto wanted = static_cast<DWORD>(std::min<std::size_t>(count, bytes.size()));
        return ReadFile(child.pipe.get(), bytes.data(), wanted, &count, nullptr) != FALSE
                   ? std::optional<std::size_t>(count)
                   : std::nullopt;
    };
    return answerOfChild(take, progress);
}

void serveIfChild(FileReader read, const std::vector<std::string>& arguments) {
    if (arguments.size() != 2 || arguments[0] != childFlag) {
        return;
    }
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    _set_error_mode(_OUT_TO_STDERR); // Or `abort` would show a message, and wait.
    SetUnhandledExceptionFilter(leaveAfterCrash);
    std::signal(SIGABRT, [](int) { leave(1); });
    serveParent(read, win32::wide(arguments[1]), [](std::string_view bytes) {
        if (!win32::writeAll(GetStdHandle(STD_OUTPUT_HANDLE), bytes)) {
            leave(1);
        }
    });
    leave(0);
}

} // namespace frusta
