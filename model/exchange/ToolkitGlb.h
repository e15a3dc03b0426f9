#pragma once

#include "model/anvil/Games.h"
#include "model/exchange/GlbExport.h"
#include "model/pose/Skin.h"

#include <QMap>

// The GLB that AnvilToolkit is reported to take as a mesh. It is valid glTF, but has the game's axes.
namespace rigsmith::exchange {

inline constexpr int maxMeshBones = 255;

/// The game's Material ID for each of materialNameOf.
using MaterialIds = QMap<QString, uint64_t>;

struct ToolkitOptions {
    anvil::Game game = anvil::Game::Syndicate;
    MaterialIds materialIds;
};

/// The name of its material, or its own where it has none.
QString materialNameOf(const pose::Mesh& mesh);

/// A Material ID as a user types it, in decimal. Nothing for other text, and for 0.
std::optional<uint64_t> parseMaterialId(const QString& text);

/// The bones that the skins have weights on, and their ancestors, rising.
std::vector<int> bonesUsedBy(std::span<const pose::Skin> skins, const pose::Skeleton& skeleton);

/// Something in a mesh that stands in the way of the toolkit.
struct MeshFault {
    enum class Kind { TooManyBones, NoUvs, BadNormals };

    Kind kind;
    QString message; ///< The cause, and the way out.
};

/// For skins that are bound to `skeleton`, and would be exported together. Only TooManyBones stops that.
std::vector<MeshFault> meshFaultsOf(std::span<const pose::Skin> skins, const pose::Skeleton& skeleton);

/// One mesh with a primitive for each material, on the bones that it uses: Z up, facing -Y, with the origin
/// on the ground. Clips and pictures are left out. Fails for no mesh, and for more than maxMeshBones.
Result<Glb> exportToolkitGlb(const ExportScene& scene, const ToolkitOptions& options);

} // namespace rigsmith::exchange
