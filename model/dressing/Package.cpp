#include "model/dressing/Package.h"

#include "model/core/Folders.h"
#include "model/core/Text.h"
#include "model/exchange/CharacterExport.h"
#include "model/exchange/ToolkitGlb.h"
#include "model/rigging/Capsules.h"

#include <QDir>

namespace rigsmith::dressing {
namespace {

const QString addOnName = QStringLiteral("addon.xml");
const QString meshName = QStringLiteral("mesh.glb");

Result<exchange::Glb> meshOf(const Package& package)
{
    const character::Character character = package.files.character();
    exchange::ExportScene scene = exchange::exportSceneOf(character);
    scene.leftOut.clear(); // The physics is in the add-on beside it.
    for (const pose::Skin& skin : package.skins)
        scene.meshes.push_back(std::make_shared<pose::Mesh>(mesh::meshAtRest(skin, character.skeleton())));
    return exchange::exportToolkitGlb(scene,
                                      {.game = package.files.game, .materialIds = package.scene.materialIds});
}

QStringList section(const QString& title, const QStringList& lines)
{
    return lines.isEmpty() ? lines
                           : QStringList{title, QString(title.size(), u'-')} + lines + QStringList{QString()};
}

QStringList stepsFor(const Package& package, bool hasCompanions)
{
    QStringList steps;
    if (hasCompanions)
        steps << Text::tr(
            "Import the LiteRagdoll and the BallJointCommonData file as new objects, with the IDs above.");
    steps
        << Text::tr(
               "Import addon.xml as a skeleton, and put its ID into the outfit's table, in the cell of an add-on "
               "that you can do without. Do not add a column.")
        << Text::tr("Put the new objects into every data file that holds a copy of that table.");
    if (!package.skins.empty())
        steps << Text::tr(
            "Import mesh.glb over the outfit's mesh, with the base and the add-on loaded. Each of its "
            "materials must be named by the game's Material ID.");
    for (int step = 0; step < steps.size(); ++step)
        steps[step].prepend(QStringLiteral("%1. ").arg(step + 1));
    return steps;
}

QByteArray reportOf(const Package& package, const QStringList& notes, const QStringList& ids)
{
    const QStringList lines =
        QStringList{
            Text::tr(
                "Made by Rigsmith for %1. All figures are from its preview; nothing here has been seen in a game.")
                .arg(QLatin1String(anvil::profileOf(package.files.game).title)),
            QString()} +
        section(Text::tr("Guessed or missed"), notes) + section(Text::tr("What was made"), package.report) +
        section(Text::tr("IDs"), ids) +
        section(Text::tr("Left to do in the toolkit, as one modder reports it"),
                stepsFor(package, ids.size() > 1));
    return lines.join(u'\n').toUtf8();
}

/// Adds to `notes` what the mesh's export tells.
Result<std::vector<NamedBytes>> filesOf(const Package& package, const QString& folder, QStringList& notes)
{
    std::vector<NamedBytes> files;
    QStringList ids;
    const auto addDocument = [&](const QString& name, const anvil::Document& document) {
        files.push_back({name, document.toBytes()});
        ids.append(QStringLiteral("%1: %2").arg(name, toString(document.root().objectId())));
    };
    addDocument(addOnName, package.files.addOn());
    const auto find = [&](ObjectId id, const anvil::Document&) { return package.files.companion(id); };
    for (const anvil::Document* companion : character::companionsOf(package.files.addOn(), find)) {
        QString name = QFileInfo(rigging::companionPathOf(addOnName, *companion)).fileName();
        if (std::ranges::count(files, name, &NamedBytes::name) > 0)
            name.insert(name.lastIndexOf(u'.'), u'.' + toString(companion->root().objectId()));
        addDocument(name, *companion);
    }

    if (!package.skins.empty()) {
        const auto glb = meshOf(package);
        if (!glb)
            return fail(glb.error());
        files.push_back({meshName, glb->bytes});
        notes += glb->notes;
    }
    notes.removeDuplicates();

    const QDir place(QFileInfo(folder).absoluteFilePath());
    scene::SceneFile scene = package.scene;
    scene.game = package.files.game;
    scene.active = QDir::cleanPath(place.filePath(addOnName));
    if (scene.base.isEmpty())
        scene.base = scene.active;
    else
        scene.addOns.append(scene.active);
    files.push_back({QLatin1String(Package::sceneName),
                     toBytes(scene, place.filePath(QLatin1String(Package::sceneName)))});
    files.push_back({QStringLiteral("report.txt"), reportOf(package, notes, ids)});
    return files;
}

} // namespace

Result<QStringList> writePackage(const Package& package, const QString& folder)
{
    QStringList notes = package.notes;
    return filesOf(package, folder, notes)
        .and_then([&](const std::vector<NamedBytes>& files) -> Result<QStringList> {
            for (const NamedBytes& file : files) {
                if (const QString path = QDir(folder).absoluteFilePath(file.name); package.scene.names(path))
                    return fail(
                        Error{Text::tr("This file is an input, and would be lost. Write to another folder.")}
                            .locatedIn(path));
            }
            return locatedIn(folder, saveFolder(folder, files)).map([&] { return notes; });
        });
}

} // namespace rigsmith::dressing
