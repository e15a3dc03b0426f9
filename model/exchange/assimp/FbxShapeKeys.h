#pragma once

#include <QString>

#include <optional>
#include <vector>

// Assimp gives every shape key of an FBX the weight 1, so the default weights are looked up in the file
// itself.
namespace rigsmith::exchange {

struct FbxShapeKey {
    QString name;
    float weight = 0; ///< 1 is the whole shape.
};

using FbxShapeKeys = std::vector<FbxShapeKey>;

/// `bytes` are those of a binary or a text FBX.
FbxShapeKeys shapeKeysOf(const QByteArray& bytes);

/// The weight of a shape, by Assimp's name for it. Nothing where no key has that name, or several differ.
std::optional<float> weightOf(const FbxShapeKeys& keys, const QString& shape);

} // namespace rigsmith::exchange
