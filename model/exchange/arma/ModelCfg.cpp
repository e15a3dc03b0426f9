#include "model/exchange/arma/ModelCfg.h"

#include "model/core/Text.h"
#include "model/exchange/arma/Config.h"
#include "model/exchange/arma/FileKind.h"

#include <QDir>
#include <QFileInfo>
#include <QSet>

#include <algorithm>

namespace rigsmith::exchange::arma {
namespace {

constexpr int maxFoldersAbove = 4;
constexpr size_t maxInherited = 200;
constexpr size_t maxBones = 10'000;
constexpr qsizetype maxWork = 4'000'000;

/// Outermost first. A damaged one is passed over, since the file that was asked for may not need it.
void readConfigsAbove(const QString& path, Config& config, QStringList& warnings)
{
    QStringList paths;
    QDir folder = QFileInfo(path).absoluteDir();
    for (int level = 0; level < maxFoldersAbove && folder.cdUp(); ++level) {
        if (const QString found = findFile(folder.path(), QStringLiteral("model.cfg")); !found.isEmpty())
            paths.prepend(found);
    }
    for (const QString& above : paths) {
        Config extended = config;
        QStringList slips;
        const auto done =
            preprocess(above).and_then([&](const ConfigText& text) { return extended.read(text, slips); });
        if (done)
            config = std::move(extended);
        else
            warnings.append(Text::tr("A parent folder's config was not used: %1")
                                .arg(done.error().locatedIn(QDir::toNativeSeparators(above))));
    }
}

/// The class and those that skeletonInherit leads to, nearest first.
std::vector<int> lineageOf(const Config& config, int index, CfgSkeleton& skeleton)
{
    const auto missing = [&](const QString& name) {
        skeleton.warnings.append(
            Text::tr("%1 inherits from %2, which is neither in this file nor in a parent folder's model.cfg.")
                .arg(skeleton.name, name));
    };
    std::vector<int> lineage{index};
    while (true) {
        const Config::Class& last = config[lineage.back()];
        if (!last.missingBase.isEmpty())
            missing(last.missingBase);
        const QString name = config.value(lineage.back(), QStringLiteral("skeletonInherit"));
        if (name.isEmpty())
            break;
        const int next = config.find(last.outer, name);
        if (next < 0) {
            missing(name);
            break;
        }
        if (std::ranges::count(lineage, next) > 0 || lineage.size() > maxInherited) {
            skeleton.warnings.append(
                Text::tr("skeletonInherit leads in a circle or more than 200 deep, and was cut at %1.")
                    .arg(name));
            break;
        }
        lineage.push_back(next);
    }
    skeleton.warnings.removeDuplicates();
    return lineage;
}

CfgSkeleton resolve(const Config& config, int index, qsizetype& work)
{
    CfgSkeleton skeleton{config[index].name, {}, config.value(index, QStringLiteral("pivotsModel"))};
    const std::vector<int> lineage = lineageOf(config, index, skeleton);
    QSet<QString> seen;
    std::vector<ConfigText::Origin> blanks;
    for (auto source = lineage.rbegin(); source != lineage.rend() && work <= maxWork; ++source) {
        const Config::Items items = config.items(*source, QStringLiteral("skeletonBones"));
        work += items.size() + 20;
        const auto fault = [&](const ConfigText::Origin& origin, const QString& message) {
            if (!skeleton.fault)
                skeleton.fault = origin.error(message.arg(config[*source].name));
        };
        for (qsizetype i = 0; i + 1 < items.size(); i += 2) {
            const CfgBone bone{items[i].text.trimmed(), items[i + 1].text.trimmed()};
            if (bone.name.isEmpty() && bone.parent.isEmpty())
                blanks.push_back(items[i].origin);
            else if (bone.name.isEmpty())
                fault(
                    items[i].origin,
                    Text::tr(
                        "skeletonBones of %1 has a bone without a name. An item may be missing before it."));
            else if (bone.name.contains(u"__EVAL") || bone.parent.contains(u"__EVAL"))
                fault(
                    items[i].origin,
                    Text::tr(
                        "skeletonBones of %1 has a name made by __EVAL, which is not run. Write the name out."));
            else if (!seen.contains(bone.name.toLower()))
                skeleton.bones.push_back(bone);
            seen.insert(bone.name.toLower());
        }
        if (items.size() % 2 != 0)
            fault(
                items.back().origin,
                Text::tr(
                    "skeletonBones of %1 has an odd number of items. Each bone needs a parent, \"\" for a root."));
        if (skeleton.bones.size() > maxBones)
            fault(config[*source].origin, Text::tr("%1 has more than 10,000 bones."));
    }
    if (!blanks.empty())
        skeleton.warnings.append(blanks.front().remark(
            Text::tr("Pairs of empty names in skeletonBones were passed over: %1 in all.")
                .arg(blanks.size())));
    return skeleton;
}

} // namespace

Result<const CfgSkeleton*> ModelCfg::choose(const QString& name, const QString& pivotsPath) const
{
    if (name.isEmpty()) {
        const QFileInfo pivots(pivotsPath);
        return &*std::ranges::max_element(skeletons, {}, [&](const CfgSkeleton& skeleton) {
            const bool isNamed = !pivotsPath.isEmpty() &&
                                 (skeleton.models.contains(pivots.completeBaseName(), Qt::CaseInsensitive) ||
                                  skeleton.pivotsModel.section(u'\\', -1).compare(pivots.fileName(),
                                                                                  Qt::CaseInsensitive) == 0);
            return std::tuple(isNamed, !findPivots(skeleton).isEmpty(), skeleton.bones.size());
        });
    }
    QStringList names;
    for (const CfgSkeleton& skeleton : skeletons) {
        if (skeleton.name.compare(name, Qt::CaseInsensitive) == 0)
            return &skeleton;
        names.append(skeleton.name);
    }
    return fail(
        Text::tr("There is no skeleton %1 with bones. Choose one of: %2.").arg(name, names.join(u", ")));
}

QString ModelCfg::findPivots(const CfgSkeleton& skeleton) const
{
    QStringList names = skeleton.models;
    if (!skeleton.pivotsModel.isEmpty())
        names.prepend(QString(skeleton.pivotsModel).replace(u'\\', u'/').section(u'/', -1));
    for (const QString& name : names) {
        const QString file =
            name.endsWith(u".p3d", Qt::CaseInsensitive) ? name : name + QStringLiteral(".p3d");
        if (QString found = findFile(QFileInfo(path).absolutePath(), file); !found.isEmpty())
            return found;
    }
    return {};
}

bool isConfigPath(const QString& path)
{
    return QStringList{"cfg", "cpp", "hpp"}.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

Result<ModelCfg> loadModelCfg(const QString& path)
{
    const auto text = preprocess(path);
    if (!text)
        return fail(text.error());
    ModelCfg result{path, {}, text->warnings};
    Config config;
    readConfigsAbove(path, config, result.warnings);
    const int ownFile = config.fileCount();
    if (auto done = config.read(*text, result.warnings); !done)
        return fail(done.error());

    const auto ownClassesIn = [&](const QString& name) {
        const int outer = config.find(Config::top, name);
        std::vector<int> inner = outer < 0 ? std::vector<int>() : config[outer].inner;
        std::erase_if(inner, [&](int index) {
            return config[index].file != ownFile || config.find(outer, config[index].name) != index;
        });
        return inner;
    };
    QHash<QString, QStringList> users;
    for (const int model : ownClassesIn(QStringLiteral("CfgModels")))
        users[config.value(model, QStringLiteral("skeletonName")).toLower()].append(config[model].name);
    qsizetype work = 0;
    for (const int index : ownClassesIn(QStringLiteral("CfgSkeletons"))) {
        CfgSkeleton skeleton = resolve(config, index, work);
        if (work > maxWork)
            return fail(Text::tr("The file's skeletons list more than 2 million bones in all."));
        skeleton.models = users.value(skeleton.name.toLower());
        if (!skeleton.bones.empty() || skeleton.fault)
            result.skeletons.push_back(std::move(skeleton));
    }
    if (result.skeletons.empty())
        return fail((QStringList(Text::tr("The file has no skeleton with bones in a class CfgSkeletons.")) +
                     result.warnings)
                        .join(u' '));
    return result;
}

} // namespace rigsmith::exchange::arma
