#include "platform/system/child.h"

#include "base/error.h"

#include <cstdint>

// The child sends a byte for each hundredth of its progress, and then a tag, a length and that many bytes.
namespace frusta {
namespace {

constexpr char resultTag = 'r';
constexpr char errorTag = 'x';

} // namespace

void serveParent(FileReader read, const Path& file, const std::function<void(std::string_view)>& send) {
    char hundredths = 0;
    Progress progress([&](const char* /*stage*/, double fraction) {
        const auto now = static_cast<char>(100 * std::clamp(fraction, 0.0, 1.0));
        if (std::exchange(hundredths, now) != now) {
            send({&now, 1});
        }
    });
    char tag = errorTag;
    std::string bytes;
    try {
        bytes = read(file, progress);
        tag = resultTag;
    } catch (const std::bad_alloc&) {
        bytes = "there is not enough memory for this model.";
    } catch (const std::exception& failure) {
        bytes = failure.what();
    }
    const std::uint64_t length = bytes.size();
    send({&tag, 1});
    send({reinterpret_cast<const char*>(&length), sizeof length});
    send(bytes);
}

std::string answerOfChild(const std::function<std::optional<std::size_t>(std::span<char>)>& take,
                          Progress& progress) {
    const auto fill = [&](std::span<char> bytes) {
        while (!bytes.empty()) {
            progress.check();
            const std::optional<std::size_t> got = take(bytes);
            if (!got) {
                throw Error("{}", readerCrashed);
            }
            bytes = bytes.subspan(*got);
        }
    };
    char tag = 0;
    while (tag != resultTag && tag != errorTag) {
        progress.report("Reading", tag / 100.0);
        fill({&tag, 1});
    }
    std::uint64_t length = 0;
    fill({reinterpret_cast<char*>(&length), sizeof length});
    std::string bytes(static_cast<std::size_t>(length), '\0');
    fill(bytes);
    if (tag == errorTag) {
        throw Error("{}", bytes);
    }
    return bytes;
}

} // namespace frusta
