#pragma once

#include "editor/documents/CompanionList.h"
#include "editor/dressing/ToolPage.h"

class QLabel;

namespace rigsmith::editor {

class CapsuleEditor;

/// Make Collision, the choice of the CommonData that the chains use, and its capsules.
class CollisionPage : public ToolPage {
    Q_OBJECT

public:
    explicit CollisionPage(const GarmentContext& context);

    void refresh() override;
    ViewTool& viewTool() override;

private:
    void listCommonData(ObjectId linked);
    void link(ObjectId commonData);
    void make();

    QStringList m_listedFor; ///< The folder is read again only when the open files or the link change.
    QComboBox* m_commonData;
    QLabel* m_status;
    QPushButton* m_make = nullptr;
    CapsuleEditor* m_capsules;
};

} // namespace rigsmith::editor
