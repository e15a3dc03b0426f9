#pragma once

#include "editor/documents/OpenDocument.h"

#include <QAbstractItemModel>

namespace rigsmith::editor {

/// The bones of one document. After an edit it inserts, moves and removes rows, and never resets.
class BoneTreeModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Role {
        BadgesRole = Qt::UserRole, ///< Short names of what drives the bone.
        SearchRole,                ///< The name, the hash in decimal and in hex, and the badges.
    };

    /// Bones below this depth are listed flat, since Qt's views recurse.
    static constexpr int maxDepth = 100;

    /// What the scene adds to a row.
    struct Marks {
        bool isPath = false;
        QStringList constraints;
    };
    using MarkSource = std::function<Marks(const anvil::Bone&)>;

    explicit BoneTreeModel(OpenDocument& document, MarkSource marks = {}, QObject* parent = nullptr);

    /// It follows the document by itself; call this when the marks have changed for another reason.
    void synchronise();

    /// Of the deepest row, from 0.
    int depth() const { return m_depth; }
    BoneId boneAt(const QModelIndex& index) const;
    QModelIndex indexOf(BoneId bone) const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& = {}) const override { return 1; }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QModelIndexList& indexes) const override;
    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    bool canDropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                         const QModelIndex& parent) const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

Q_SIGNALS:
    void aboutToSynchronise();
    void synchronised(bool rowsChanged);

private:
    struct Content {
        QString name;
        NameHash hash{};
        QStringList drivers;
        bool isPath = false;

        bool operator==(const Content&) const = default;
    };

    /// The row of BoneId::None is the invisible root.
    struct Row {
        BoneId parent = BoneId::None;
        int position = 0;
        std::vector<BoneId> children;
        Content content;
    };

    Content contentOf(const anvil::Bone& bone) const;
    void show(BoneId bone, Content content);
    /// Returns whether any row was inserted, moved or removed.
    bool arrangeRows(const anvil::BoneTable& bones);
    /// Returns whether the row was inserted or moved.
    bool place(const anvil::Bone& placed, BoneId parent, int position);
    void takeOut(BoneId bone);
    void renumber(BoneId parent, int from);
    std::vector<BoneId> bonesIn(const QMimeData* data) const;

    OpenDocument& m_document;
    MarkSource m_marks;
    int m_depth = 0;
    std::optional<uint64_t> m_hierarchy;
    std::optional<uint64_t> m_outline; ///< Nothing else of the bones shows in the rows.
    std::unordered_map<BoneId, Row> m_rows{{BoneId::None, {}}};
};

} // namespace rigsmith::editor
