#pragma once

#include "editor/dressing/ToolPage.h"
#include "model/rigging/Capsules.h"

class QCheckBox;
class QListWidget;
class QToolButton;

namespace rigsmith::editor {

class OpenDocument;

/// The capsules of the subject's LiteRagdoll file, in a list and in the view.
class CapsuleEditor : public ToolPage {
    Q_OBJECT

public:
    explicit CapsuleEditor(const GarmentContext& context);

    void refresh() override;
    void draw(viewport::Sketch& sketch) const override;
    std::vector<Handle> handles() override;
    bool pick(const viewport::Ray& ray) override;
    void finishDrag() override;
    void cancelDrag() override;

private:
    using Capsule = rigging::Capsule;

    void addList();
    void addFields();
    void bindNumber(NumberBox* box, const std::function<void(Capsule&, double)>& set);
    void showChosen();
    std::optional<size_t> chosen() const;
    /// Where its bone is in the view; nothing where the character lacks it.
    std::optional<Transform> boneFrameOf(const Capsule& capsule) const;
    OpenDocument* openRagdoll() const;
    OpenDocument* ragdollIfOpen() const;

    /// Makes the chosen capsule `changed`, and its twin alike, as one trial of a gesture.
    void tryChange(const Capsule& changed) const;
    void add();
    void remove();
    void mirror();

    std::vector<Capsule> m_capsules;
    QListWidget* m_list;
    QCheckBox* m_keepsAlike;
    std::vector<QWidget*> m_needChosen;
    QComboBox* m_bone = nullptr;
    NumberBox* m_radius = nullptr;
    NumberBox* m_length = nullptr;
    std::array<NumberBox*, 3> m_place{};
};

} // namespace rigsmith::editor
