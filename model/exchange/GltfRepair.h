#pragma once

#include "model/anvil/Ids.h"
#include "model/core/Result.h"

#include <QByteArray>
#include <QMap>

#include <optional>
#include <vector>

namespace rigsmith::exchange {

/// A glTF file rewritten in the plain form that Assimp 5.2 reads correctly: every skin has inverse bind
/// matrices, weights are floats, keys are linear, and there are no materials or images.
struct PlainGltf {
    struct Node {
        QString name;
        bool isJoint = false;
        std::optional<NameHash> hash; ///< Where the file states one, which the name need not give.
    };

    QByteArray glb;              ///< Each node is named by its position in `nodes`, since names may repeat.
    std::vector<Node> nodes;     ///< What Assimp would lose of them.
    QMap<QString, int> humanoid; ///< See humanoidOf.
};

/// `folder` is where the file's other buffers are.
Result<PlainGltf> makePlainGltf(const QByteArray& bytes, const QString& folder);

} // namespace rigsmith::exchange
