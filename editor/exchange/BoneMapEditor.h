#pragma once

#include "editor/exchange/BoneMapPicture.h"

class QLabel;
class QTreeWidget;

namespace rigsmith::editor {

/// A bone map as a picture and a list, in either of which a pair can be changed.
class BoneMapEditor : public QWidget {
    Q_OBJECT

public:
    /// The list lies beside the picture, or under it.
    explicit BoneMapEditor(Qt::Orientation orientation);

    /// `pairs` are the user's, from which the map was made.
    void setMap(MappedSkeletons mapped, const pose::ChosenPairs& pairs, const QString& modelTitle,
                const QString& skeletonTitle);
    void resetView();
    /// A line that says what to click next. The owner must put it into a layout.
    QLabel* hint() const { return m_hint; }

Q_SIGNALS:
    /// With all of the user's pairs, and a name for the change.
    void paired(const QString& label, const rigsmith::pose::ChosenPairs& pairs);
    void mapReplaced();

private:
    /// A line of the list. It lacks a joint or a bone where that has no partner.
    struct Row {
        int joint = -1;
        int bone = -1;
        std::optional<pose::Role> role;
    };

    std::vector<Row> rowsOfMap() const;
    void fillList();
    std::optional<Row> selectedRow() const;
    void showSelection();
    void pick(BoneMapPicture::Half half, int picked);
    void choosePartner(int index);
    /// `bone` may be -1.
    void pair(int joint, int bone);

    MappedSkeletons m_mapped;
    pose::ChosenPairs m_pairs;
    std::vector<Row> m_rows;
    BoneMapPicture* m_picture;
    QTreeWidget* m_list;
    QLabel* m_hint;
};

} // namespace rigsmith::editor
