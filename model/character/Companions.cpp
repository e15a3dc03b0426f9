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

std::vector<const Document*> companionsOf(const Document& file, const CompanionFinder& find)
{
    std::vector<const Document*> found{&file};
    for (size_t next = 0; next < found.size(); ++next) {
        visitFields(found[next]->root(), [&](const Field& field) {
            if (field.type() != FieldType::Reference || field.link() == ObjectId::None)
                return;
            const Document* companion = find(field.link(), field.document());
            if (companion && std::ranges::count(found, companion) == 0)
                found.push_back(companion);
        });
    }
    found.erase(found.begin());
    return found;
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
