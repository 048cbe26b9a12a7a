#include "base/resources.h"

#include <stdexcept>
#include <string>

namespace frusta {

std::string_view resource(std::string_view name) {
    for (const Resource& entry : resources()) {
        if (entry.name == name) {
            return entry.bytes;
        }
    }
    throw std::logic_error("no embedded file is called " + std::string(name));
}

} // namespace frusta
