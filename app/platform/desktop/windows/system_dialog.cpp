#include "platform/desktop/system_dialog.h"

#include "platform/system/windows/win32.h"

#include <GLFW/glfw3.h>
#define GLFW_EXPOSE_NATIVE_WIN32
#include <GLFW/glfw3native.h>
#include <shobjidl.h>
#include <wrl/client.h>

#include <atomic>
#include <future>

namespace frusta {
namespace {

using Microsoft::WRL::ComPtr;

void prepare(IFileDialog& dialog, const FileRequest& request) {
    FILEOPENDIALOGOPTIONS options = 0;
    dialog.GetOptions(&options); // These ask before a file is replaced.
    dialog.SetOptions(options | FOS_FORCEFILESYSTEM | FOS_NOCHANGEDIR);
    dialog.SetTitle(win32::wide(request.title).c_str());
    Path folder = request.start.parent_path();
    if (ComPtr<IShellItem> item; SUCCEEDED(
            SHCreateItemFromParsingName(folder.make_preferred().c_str(), nullptr, IID_PPV_ARGS(&item)))) {
        dialog.SetFolder(item.Get());
    }
    if (!request.ending.empty()) {
        const std::wstring pattern = win32::wide("*" + request.ending);
        const COMDLG_FILTERSPEC type{pattern.c_str(), pattern.c_str()};
        dialog.SetFileTypes(1, &type);
        dialog.SetDefaultExtension(pattern.substr(2).c_str());
        dialog.SetFileName(request.start.filename().c_str());
    }
}

FileAnswer askWindows(const FileRequest& request, HWND owner) {
    ComPtr<IFileDialog> dialog;
    if (FAILED(CoCreateInstance(request.ending.empty() ? CLSID_FileOpenDialog : CLSID_FileSaveDialog, nullptr,
                                CLSCTX_INPROC_SERVER, IID_PPV_ARGS(&dialog)))) {
        return {.failed = true};
    }
    prepare(*dialog.Get(), request);
    const HRESULT shown = dialog->Show(owner);
    ComPtr<IShellItem> item;
    wchar_t* name = nullptr;
    if (FAILED(shown) || FAILED(dialog->GetResult(&item)) ||
        FAILED(item->GetDisplayName(SIGDN_FILESYSPATH, &name))) {
        return {.failed = shown != HRESULT_FROM_WIN32(ERROR_CANCELLED)};
    }
    FileAnswer answer{.file = name};
    CoTaskMemFree(name);
    return answer;
}

BOOL CALLBACK askToClose(HWND window, LPARAM /*unused*/) {
    if (IsWindowVisible(window) != FALSE) {
        PostMessageW(window, WM_CLOSE, 0, 0);
    }
    return TRUE;
}

/// Showing it blocks, so it has a thread of its own, in the single-threaded apartment that it requires.
class WindowsDialog : public FileDialog {
public:
    WindowsDialog(const FileRequest& request, HWND owner)
        : answer_(std::async(std::launch::async, [this, request, owner] {
              thread_ = GetCurrentThreadId();
              if (FAILED(CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED | COINIT_DISABLE_OLE1DDE))) {
                  return FileAnswer{.failed = true};
              }
              FileAnswer answer = askWindows(request, owner);
              CoUninitialize();
              return answer;
          })) {}

    WindowsDialog(const WindowsDialog&) = delete;
    WindowsDialog& operator=(const WindowsDialog&) = delete;

    ~WindowsDialog() override {
        while (!answeredWithin(20)) {
            if (thread_ != 0) {
                EnumThreadWindows(thread_, askToClose, 0);
            }
            // As it closes, it sends messages to its owner, and waits for this thread to take them.
            MSG message{};
            PeekMessageW(&message, nullptr, 0, 0, PM_NOREMOVE | PM_QS_SENDMESSAGE);
        }
    }

    std::optional<FileAnswer> answer() override {
        return answeredWithin(0) ? std::optional(answer_.get()) : std::nullopt;
    }

private:
    [[nodiscard]] bool answeredWithin(int milliseconds) const {
        return answer_.wait_for(std::chrono::milliseconds(milliseconds)) == std::future_status::ready;
    }

    std::atomic<DWORD> thread_ = 0;
    std::shared_future<FileAnswer> answer_;
};

} // namespace

std::unique_ptr<FileDialog> systemDialogFor(const FileRequest& request, GLFWwindow* owner) {
    return std::make_unique<WindowsDialog>(request, glfwGetWin32Window(owner));
}

} // namespace frusta
