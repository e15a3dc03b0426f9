#include "editor/panels/PartsPopup.h"

#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QScreen>
#include <QScrollArea>

namespace rigsmith::editor {
namespace {

// In pixels.
constexpr int popupWidth = 300;
constexpr int greatestHeight = 520;
constexpr int margin = 4;

} // namespace

PartsPopup::PartsPopup(SceneModels& models, const SceneModels::File& file, QWidget* parent)
    : QFrame(parent, Qt::Popup),
      m_models(models),
      m_path(file.source.path),
      m_hidden(file.source.hidden),
      m_contents(new QWidget)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setLook(this, Look::Popup);
    QBoxLayout* list = column(m_contents, 6, {8, 6, 8, 8});
    addBoxes(list, tr("Meshes"), file.model->meshNames(), &exchange::HiddenParts::meshes);
    addBoxes(list, tr("Materials"), file.model->materialNames(), &exchange::HiddenParts::materials);
    for (const QString& note : file.model->meshNotes)
        list->addWidget(wrappedLabel(note, Look::Muted));
    list->addStretch();

    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(m_contents);
    column(this, 0, {margin, margin, margin, margin})->addWidget(area);
}

void PartsPopup::addBoxes(QBoxLayout* layout, const QString& heading, const QStringList& names,
                          QStringList exchange::HiddenParts::* list)
{
    if (!names.isEmpty())
        layout->addWidget(plainLabel(heading, Look::Heading));
    for (const QString& name : names) {
        auto* box =
            new QCheckBox(asCaption(fontMetrics().elidedText(name, Qt::ElideMiddle, popupWidth - 70)));
        box->setAccessibleName(name);
        box->setToolTip(asToolTip(name));
        box->setChecked(!(m_hidden.*list).contains(name));
        layout->addWidget(box);
        connect(box, &QCheckBox::toggled, this, [this, list, name](bool isShown) {
            (m_hidden.*list).removeAll(name);
            if (!isShown)
                (m_hidden.*list).append(name);
            m_models.setHidden((isShown ? tr("Show %1") : tr("Hide %1")).arg(name), m_path, m_hidden);
        });
    }
}

void PartsPopup::popup(const QPoint& globalTopLeft)
{
    ensurePolished();
    const int frame = 2 * (margin + frameWidth());
    const int wanted =
        std::max(m_contents->heightForWidth(popupWidth - frame), m_contents->minimumSizeHint().height());
    const QRect room = parentWidget()->screen()->availableGeometry();
    QRect place(globalTopLeft, QSize(popupWidth, std::min(wanted + frame, greatestHeight)));
    place.moveRight(std::min(place.right(), room.right()));
    place.moveBottom(std::min(place.bottom(), room.bottom()));
    setGeometry(place);
    show();
    focusNextChild();
}

} // namespace rigsmith::editor
