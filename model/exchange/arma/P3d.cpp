#include "model/exchange/arma/P3d.h"

#include "model/core/Text.h"
#include "model/exchange/ByteReader.h"
#include "model/exchange/arma/FileKind.h"

#include <array>
#include <vector>

namespace rigsmith::exchange::arma {
namespace {

constexpr size_t pointSize = 16;

struct Lod {
    std::string_view points;
    std::vector<std::pair<std::string_view, std::string_view>> selections; ///< A name, and a byte a point.
    float resolution = 0;
};

Result<Lod> readLod(ByteReader& in, uint32_t number)
{
    const auto damaged = [&] {
        return fail(
            Text::tr(
                "The P3D is damaged or cut short in LOD %1, at byte %2. Save it again from Object Builder.")
                .arg(number + 1)
                .arg(in.offset()));
    };
    const std::string_view signature = in.take(4);
    const bool isOld = signature == "SP3X";
    if (!isOld && signature != "P3DM")
        return damaged();
    const auto [major, minor, points, normals, faces, flags] = in.read<std::array<uint32_t, 6>>();
    Lod lod{in.take(points, pointSize)};
    in.take(normals, 12);
    if (isOld)
        in.take(faces, 104);
    for (uint32_t face = 0; !isOld && face < faces && !in.hasFailed(); ++face) {
        in.take(72);
        in.text(); // The texture,
        in.text(); // and the material.
    }
    if (in.take(4) != "TAGG")
        return damaged();
    for (std::string_view name; name != "#EndOfFile#" && !in.hasFailed();) {
        in.take(isOld ? 0 : 1);
        name = isOld ? in.text(64) : in.text();
        const std::string_view data = in.take(in.read<uint32_t>());
        if (!name.starts_with('#'))
            lod.selections.emplace_back(name, data.substr(0, points));
    }
    lod.resolution = in.read<float>();
    if (in.hasFailed())
        return damaged();
    return lod;
}

Result<Pivots> pivotsOf(const Lod& lod)
{
    Pivots pivots;
    for (const auto& [name, members] : lod.selections) {
        const size_t point = members.find_first_not_of('\0');
        const QString key = textOf(name).toLower();
        if (point == std::string_view::npos || pivots.contains(key))
            continue;
        const auto [x, y, z] = ByteReader(lod.points.substr(point * pointSize)).read<std::array<float, 3>>();
        if (!isFinite(Vec3(x, y, z)))
            return fail(
                Text::tr("The memory point %1 is not finite. Move it in Object Builder.").arg(textOf(name)));
        pivots.insert(key, {x, z, y});
    }
    return pivots;
}

} // namespace

Result<Pivots> parsePivots(const QByteArray& bytes)
{
    const FileKind kind = kindOf(bytes);
    if (auto readable = refuseBinarised(kind); !readable)
        return fail(readable.error());
    if (kind != FileKind::Mlod)
        return fail(Text::tr("This is not a P3D: it does not start with MLOD."));
    ByteReader in(viewOf(bytes));
    in.take(8);
    const auto count = in.read<uint32_t>();
    for (uint32_t number = 0; number < count || in.hasFailed(); ++number) {
        const auto lod = readLod(in, number);
        if (!lod)
            return fail(lod.error());
        if (std::abs(lod->resolution / 1e15 - 1) < 1e-3)
            return pivotsOf(*lod);
    }
    return fail(Text::tr(
        "This P3D has no Memory LOD, which is where pivots are kept. Choose the skeleton's pivots model, or add a Memory LOD with a point named for each bone."));
}

} // namespace rigsmith::exchange::arma
