#include "mesh/readers.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "mesh/assimp_geometry.h"
#include "mesh/model_file.h"
#include "mesh/word_reader.h"

#include <assimp/DefaultIOSystem.h>
#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/ProgressHandler.hpp>
#include <assimp/scene.h>

#include <algorithm>

namespace frusta {
namespace {

struct OwnedBytes {
    std::string bytes;
};

class FileInMemory final : private OwnedBytes, public Assimp::MemoryIOStream {
public:
    explicit FileInMemory(std::string content)
        : OwnedBytes{std::move(content)},
          MemoryIOStream(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()) {}
};

/// Hands Assimp ordinary files only, within the size limit, and text as UTF-8.
class ModelFiles final : public Assimp::DefaultIOSystem {
public:
    bool Exists(const char* name) const override {
        std::error_code absent;
        return std::filesystem::is_regular_file(pathFromUtf8(name), absent);
    }

    Assimp::IOStream* Open(const char* name, const char* /*mode*/) override {
        try {
            const Path path = pathFromUtf8(name);
            std::string bytes = readBytes(path, limits::modelBytes);
            return new FileInMemory(endingOf(path) == ".gltf" ? decodedText(std::move(bytes))
                                                              : std::move(bytes));
        } catch (const Error&) {
            return nullptr; // A missing texture is no reason to refuse a model.
        }
    }
};

class ProgressRelay final : public Assimp::ProgressHandler {
public:
    explicit ProgressRelay(Progress& progress) : progress_(progress) {}

    /// Assimp counts reading as the first half, and ignores the result: only an exception stops it.
    bool Update(float fraction) override {
        progress_.report("Reading", std::clamp(2.0 * fraction, 0.0, 1.0) * readingShare);
        return true;
    }

private:
    Progress& progress_;
};

} // namespace

Geometry readWithAssimp(const Path& path, Progress& progress) {
    Assimp::Importer importer;
    // The importer deletes both.
    importer.SetIOHandler(new ModelFiles);
    importer.SetProgressHandler(new ProgressRelay(progress));
    // No post-processing: validation refuses point clouds, and triangulation covers the holes of polygons.
    const aiScene* scene = importer.ReadFile(utf8Of(path), 0);

    if (scene == nullptr) {
        const std::string cause = decodedText(std::string(trimmed(importer.GetErrorString())));
        throw Error("this is not a model that can be read ({}).{}", cause,
                    assimpReads(endingOf(path)) ? "" : noteOnFormats());
    }
    return geometryOf(*scene);
}

bool assimpReads(const std::string& ending) {
    static const std::string endings = [] {
        std::string list;
        Assimp::Importer().GetExtensionList(list);
        return list + ";";
    }();
    return endings.find("*" + ending + ";") != std::string::npos;
}

} // namespace frusta
