#pragma once

#include "model/anvil/Document.h"

#include <map>

namespace rigsmith::character {

/// Whether the file is a BallJointCommonData or a LiteRagdoll.
bool isCompanion(const anvil::Document& document);

/// A skeleton or a companion, which are the files that the editor opens.
Result<anvil::Document> requireEditable(anvil::Document document);
Result<anvil::Document> loadEditable(const QString& path);

/// Finds the file that `from` refers to by `id`, or gives null.
using CompanionFinder = std::function<const anvil::Document*(ObjectId id, const anvil::Document& from)>;

/// The companions that the file refers to, and those that they refer to. Each comes once.
std::vector<const anvil::Document*> companionsOf(const anvil::Document& file, const CompanionFinder& find);

/// The companions in folders on disk, by ID. Each folder is looked through once.
class CompanionFolders {
public:
    struct Entry {
        QString path;
        std::shared_ptr<const anvil::Document> document;
    };

    const Entry* find(const QString& folder, ObjectId id);
    void forget() { m_folders.clear(); }

private:
    std::map<QString, std::vector<Entry>> m_folders;
};

} // namespace rigsmith::character
