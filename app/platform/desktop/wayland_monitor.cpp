#include "platform/desktop/wayland_monitor.h"

#if FRUSTA_WAYLAND
#include <GLFW/glfw3.h>
#define GLFW_EXPOSE_NATIVE_WAYLAND
#include <GLFW/glfw3native.h>
#include <sys/mman.h>
#include <unistd.h>
#include <wayland-client.h>

#include <chrono>
#include <memory>
#include <string_view>
#include <thread>

namespace frusta {
namespace {

template <class Proxy>
using Owned = std::unique_ptr<Proxy, void (*)(Proxy*)>;

struct WaylandGlobals {
    Owned<wl_compositor> compositor{nullptr, wl_compositor_destroy};
    Owned<wl_subcompositor> subcompositor{nullptr, wl_subcompositor_destroy};
    Owned<wl_shm> memory{nullptr, wl_shm_destroy};
};

void bindGlobal(void* data, wl_registry* registry, std::uint32_t name, const char* interface,
                std::uint32_t /*version*/) {
    const auto bind = [&]<class Proxy>(Owned<Proxy>& proxy, const wl_interface& wanted) {
        if (std::string_view(interface) == wanted.name) {
            proxy.reset(static_cast<Proxy*>(wl_registry_bind(registry, name, &wanted, 1)));
        }
    };
    auto& globals = *static_cast<WaylandGlobals*>(data);
    bind(globals.compositor, wl_compositor_interface);
    bind(globals.subcompositor, wl_subcompositor_interface);
    bind(globals.memory, wl_shm_interface);
}

Owned<wl_buffer> clearPixel(wl_shm* memory) {
    constexpr int bytes = 4;
    Owned<wl_buffer> buffer(nullptr, wl_buffer_destroy);
    const int file = memfd_create("frusta", MFD_CLOEXEC);
    if (file >= 0 && ftruncate(file, bytes) == 0) {
        const Owned<wl_shm_pool> pool(wl_shm_create_pool(memory, file, bytes), wl_shm_pool_destroy);
        buffer.reset(wl_shm_pool_create_buffer(pool.get(), 0, 1, 1, bytes, WL_SHM_FORMAT_ARGB8888));
    }
    if (file >= 0) {
        close(file);
    }
    return buffer;
}

wl_output* outputUnder(GLFWwindow* window) {
    wl_display* display = glfwGetWaylandDisplay();
    WaylandGlobals globals;
    const wl_registry_listener registryListener{bindGlobal, [](void*, wl_registry*, std::uint32_t) {}};
    const Owned<wl_registry> registry(wl_display_get_registry(display), wl_registry_destroy);
    wl_registry_add_listener(registry.get(), &registryListener, &globals);
    if (wl_display_roundtrip(display) < 0 || !globals.compositor || !globals.subcompositor ||
        !globals.memory) {
        return nullptr;
    }

    wl_output* entered = nullptr;
    const wl_surface_listener listener{
        .enter = [](void* data, wl_surface*, wl_output* output) { *static_cast<wl_output**>(data) = output; },
        .leave = [](void*, wl_surface*, wl_output*) {}};
    const Owned<wl_buffer> pixel = clearPixel(globals.memory.get());
    const Owned<wl_surface> probe(wl_compositor_create_surface(globals.compositor.get()), wl_surface_destroy);
    wl_surface_add_listener(probe.get(), &listener, static_cast<void*>(&entered));
    wl_surface* parent = glfwGetWaylandWindow(window);
    const Owned<wl_subsurface> placed(
        wl_subcompositor_get_subsurface(globals.subcompositor.get(), probe.get(), parent),
        wl_subsurface_destroy);
    int width = 0;
    int height = 0;
    glfwGetWindowSize(window, &width, &height);
    wl_subsurface_set_position(placed.get(), width / 2, height / 2);
    wl_surface_attach(probe.get(), pixel.get(), 0, 0);
    wl_surface_damage(probe.get(), 0, 0, 1, 1);
    wl_surface_commit(probe.get());
    wl_surface_commit(parent);
    // The answer comes with the compositor's next frame.
    for (int tries = 0; tries < 50 && wl_display_roundtrip(display) >= 0 && entered == nullptr; ++tries) {
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    return entered;
}

} // namespace

GLFWmonitor* waylandMonitorUnder(GLFWwindow* window, std::span<GLFWmonitor*> monitors) {
    const wl_output* output = monitors.size() > 1 ? outputUnder(window) : nullptr;
    for (GLFWmonitor* monitor : monitors) {
        if (glfwGetWaylandMonitor(monitor) == output) {
            return monitor;
        }
    }
    return nullptr;
}

} // namespace frusta
#else
GLFWmonitor* frusta::waylandMonitorUnder(GLFWwindow* /*window*/, std::span<GLFWmonitor*> /*monitors*/) {
    return nullptr;
}
#endif
