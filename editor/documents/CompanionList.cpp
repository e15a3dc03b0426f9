#include "editor/documents/CompanionList.h"

#include "model/anvil/Loading.h"
#include "model/character/Companions.h"

#include <QDir>

namespace rigsmith::editor {

std::vector<ListedCompanion> companionsAround(const Workspace& workspace, const OpenDocument& user,
                                              std::string_view className)
{
    std::vector<ListedCompanion> found;
    const auto offer = [&](const anvil::Document& document, const QString& name, const QString& key) {
        const ObjectId id = document.root().objectId();
        if (document.root().className() == className &&
            std::ranges::count(found, id, &ListedCompanion::id) == 0)
            found.push_back({id, name, key});
    };
    for (const auto& open : workspace.documents())
        offer(open->document(), open->name(), open->key());
    if (user.path().isEmpty())
        return found;
    for (const QFileInfo& file :
         QFileInfo(user.path()).dir().entryInfoList({QStringLiteral("*.xml")}, QDir::Files)) {
        if (!anvil::startMentions(file.filePath(), className))
            continue;
        if (const auto document = character::loadEditable(file.filePath()))
            offer(*document, file.fileName(), file.absoluteFilePath());
    }
    return found;
}

OpenDocument* findOpenCompanion(const Workspace& workspace, ObjectId id)
{
    for (const auto& open : workspace.documents()) {
        if (character::isCompanion(open->document()) && open->document().root().objectId() == id)
            return open.get();
    }
    return nullptr;
}

} // namespace rigsmith::editor
