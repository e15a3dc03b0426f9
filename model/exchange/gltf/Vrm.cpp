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

QString textOf(const tinygltf::Value& value)
{
    if (value.IsBool())
        return value.Get<bool>() ? Text::tr("yes") : Text::tr("no");
    QStringList parts{toQString(value.Get<std::string>())};
    for (int i = 0; size_t(i) < value.ArrayLen(); ++i)
        parts.append(toQString(value.Get(i).Get<std::string>()));
    parts.removeAll(QString());
    return parts.join(u", ").simplified();
}

struct Term {
    QString line;
    const char* oldKey; ///< In 0.x, whose spelling this is.
    const char* key;
    QString strictest; ///< What 1.0 means by leaving it out.
};

std::vector<Term> allTerms()
{
    return {
        {Text::tr("Title: %1"), "title", "name", {}},
        {Text::tr("Made by: %1"), "author", "authors", {}},
        {Text::tr("Copyright: %1"), "", "copyrightInformation", {}},
        {Text::tr("Based on: %1"), "reference", "references", {}},
        {Text::tr("Licence: %1"), "licenseName", "licenseUrl", {}},
        {Text::tr("Who may use it: %1"), "allowedUserName", "avatarPermission", "onlyAuthor"},
        {Text::tr("Changing it: %1"), "", "modification", "prohibited"},
        {Text::tr("Passing it on: %1"), "", "allowRedistribution", Text::tr("no")},
        {Text::tr("Credit: %1"), "", "creditNotation", "required"},
        {Text::tr("Commercial use: %1"), "commercialUssageName", "commercialUsage", "personalNonProfit"},
        {Text::tr("Violent use: %1"), "violentUssageName", "allowExcessivelyViolentUsage", Text::tr("no")},
        {Text::tr("Sexual use: %1"), "sexualUssageName", "allowExcessivelySexualUsage", Text::tr("no")},
        {Text::tr("Political or religious use: %1"), "", "allowPoliticalOrReligiousUsage", Text::tr("no")},
        {Text::tr("Antisocial or hateful use: %1"), "", "allowAntisocialOrHateUsage", Text::tr("no")},
        {Text::tr("Further terms: %1"), "otherLicenseUrl", "otherLicenseUrl", {}},
        {Text::tr("Further terms: %1"), "otherPermissionUrl", "thirdPartyLicenses", {}}};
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

QStringList licenceOf(const tinygltf::Model& gltf)
{
    const bool isVersion1 = gltf.extensions.contains("VRMC_vrm");
    const tinygltf::Value& meta =
        memberOf(memberOf(gltf.extensions, isVersion1 ? "VRMC_vrm" : "VRM"), "meta");
    QStringList lines;
    for (const Term& term : allTerms()) {
        QString value = textOf(memberOf(meta, isVersion1 ? term.key : term.oldKey));
        if (value.isEmpty() && isVersion1)
            value = term.strictest;
        if (!value.isEmpty())
            lines.append(term.line.arg(value));
    }
    if (!gltf.asset.copyright.empty())
        lines.append(Text::tr("Copyright: %1").arg(toQString(gltf.asset.copyright)));
    lines.removeDuplicates();
    return lines;
}

bool mayHavePhysics(const tinygltf::Model& gltf)
{
    return gltf.extensions.contains("VRM") || gltf.extensions.contains("VRMC_springBone") ||
           std::ranges::any_of(gltf.nodes, [](const tinygltf::Node& node) {
               return node.extensions.contains("VRMC_node_constraint");
           });
}

} // namespace rigsmith::exchange
