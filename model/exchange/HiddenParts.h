#pragma once

#include "model/pose/Mesh.h"

#include <QStringList>

namespace rigsmith::exchange {

/// The meshes and materials of a model that are neither shown nor exported, by name.
struct HiddenParts {
    QStringList meshes;
    QStringList materials;

    bool hides(const pose::Mesh& mesh) const
    {
        return meshes.contains(mesh.name) || (mesh.material && materials.contains(mesh.material->name));
    }

    bool operator==(const HiddenParts&) const = default;
};

} // namespace rigsmith::exchange
