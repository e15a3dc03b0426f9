#pragma once

#include "model/core/Result.h"

#include <QJsonObject>

#include <tiny_gltf.h>

namespace rigsmith::exchange {

/// Parses glTF text or a GLB, with its buffers, which may be files in `folder`. A picture that it holds has
/// its file's bytes as `image`; one that it only names is not read.
Result<tinygltf::Model> parseGltf(const QByteArray& bytes, const QString& folder);

/// The JSON of a file that parseGltf has read. tinygltf drops empty objects from an extension's lists, which
/// shifts their indices.
QJsonObject jsonOf(const QByteArray& bytes);

} // namespace rigsmith::exchange
