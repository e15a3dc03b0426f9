#include "model/exchange/gltf/Vrm.h"

#include "model/core/Text.h"
#include "model/exchange/gltf/GltfAccessors.h"

namespace rigsmith::exchange {
namespace {

const tinygltf::Value& humanBonesIn(const tinygltf::Model& gltf, const char* extension)
{
    return memberOf(memberOf(memberOf(gltf.extensions, extension), "humanoid"), "humanBones");
}

/// Version 0.x calls the thumb's joints as it does a finger's.
QString nameInVersion1(QString name)
{
    name.replace(QStringLiteral("ThumbProximal"), QStringLiteral("ThumbMetacarpal"));
    name.replace(QStringLiteral("ThumbIntermediate"), QStringLiteral("ThumbProximal"));
    return name;
}

} // namespace

QMap<QString, int> humanoidOf(const tinygltf::Model& gltf)
{
    QMap<QString, int> nodes;
    const auto add = [&](const QString& name, const tinygltf::Value& bone) {
        const tinygltf::Value& node = memberOf(bone, "node");
        if (!name.isEmpty() && node.IsInt() && size_t(node.GetNumberAsInt()) < gltf.nodes.size())
            nodes.insert(name, node.GetNumberAsInt());
    };
    const tinygltf::Value& listed = humanBonesIn(gltf, "VRM");
    for (int i = 0; size_t(i) < listed.ArrayLen(); ++i)
        add(nameInVersion1(toQString(memberOf(listed.Get(i), "bone").Get<std::string>())), listed.Get(i));
    const tinygltf::Value& named = humanBonesIn(gltf, "VRMC_vrm");
    for (const std::string& name : named.Keys())
        add(toQString(name), named.Get(name));
    return nodes;
}

} // namespace rigsmith::exchange
