#include "model/character/Companions.h"

#include "model/anvil/Loading.h"

#include <QDir>

namespace rigsmith::character {
namespace {

using namespace anvil;

constexpr std::array<std::string_view, 2> companionClasses{"BallJointCommonData", "LiteRagdoll"};

} // namespace

bool isCompanion(const Document& document)
{
    return std::ranges::count(companionClasses, document.root().className()) > 0;
}

Result<Document> requireEditable(Document document)
{
    return isCompanion(document) ? Result<Document>(std::move(document))
                                 : requireSkeleton(std::move(document));
}

Result<Document> loadEditable(const QString& path)
{
    return loadDocument(path).and_then(requireEditable);
}

const CompanionFolders::Entry* CompanionFolders::find(const QString& folder, ObjectId id)
{
    const auto [place, isNew] = m_folders.try_emplace(folder);
    std::vector<Entry>& entries = place->second;
    for (const QFileInfo& file :
         isNew ? QDir(folder).entryInfoList({QStringLiteral("*.xml")}, QDir::Files) : QFileInfoList()) {
        if (std::ranges::none_of(companionClasses,
                                 [&](auto name) { return startMentions(file.filePath(), name); }))
            continue;
        if (auto document = loadEditable(file.filePath()); document && isCompanion(*document))
            entries.push_back(
                {file.absoluteFilePath(), std::make_shared<const Document>(std::move(*document))});
    }
    const auto found =
        std::ranges::find(entries, id, [](const Entry& entry) { return entry.document->root().objectId(); });
    return found == entries.end() ? nullptr : &*found;
}

} // namespace rigsmith::character
