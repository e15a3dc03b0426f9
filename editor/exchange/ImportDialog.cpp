#include "editor/exchange/ImportDialog.h"

#include "editor/exchange/ArmaOptions.h"
#include "editor/exchange/ImportPreview.h"
#include "editor/widgets/Dialogs.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Parts.h"
#include "model/anvil/Loading.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>

namespace rigsmith::editor {

using namespace exchange;

ImportDialog::ImportDialog(const QString& path, Input source, ImportTarget target, QWidget* parent)
    : QDialog(parent),
      m_fileName(QFileInfo(path).fileName()),
      m_target(std::move(target)),
      m_destination(new QComboBox),
      m_dialect(new QComboBox),
      m_armature(new QComboBox(this)),
      m_pose(new QComboBox(this)),
      m_up(new QComboBox),
      m_unit(new NumberBox),
      m_facing(new QComboBox),
      m_reaim(new QCheckBox(tr("Re-aim along +X"))),
      m_preview(new ImportPreview),
      m_notes(new QPlainTextEdit)
{
    setWindowTitle(tr("Import %1").arg(m_fileName));
    auto* settings = new QWidget;
    auto* form = new QFormLayout(settings);
    form->setContentsMargins({});
    form->setHorizontalSpacing(12);
    form->setVerticalSpacing(8);
    if (auto* config = std::get_if<arma::ModelCfg>(&source)) {
        const auto* armaOptions = new ArmaOptions(std::move(*config), form);
        m_model = armaOptions->model();
        connect(armaOptions, &ArmaOptions::changed, this, [this, armaOptions] {
            m_model = armaOptions->model();
            refresh();
        });
    } else {
        m_model = std::get<Model>(std::move(source));
    }
    addRows(form);
    settings->setFixedWidth(std::max(340, settings->sizeHint().width()));
    settings->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);

    m_notes->setReadOnly(true);
    m_notes->setAccessibleName(tr("What the import does"));
    m_notes->setPlaceholderText(tr("The joints are taken as they are."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accept = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    m_accept->setObjectName("accept");
    setLook(m_accept, Look::Primary);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    QBoxLayout* top = row(nullptr, 14);
    top->addWidget(settings, 0, Qt::AlignTop);
    top->addWidget(m_preview, 1);
    QBoxLayout* layout = column(this, 10, {14, 14, 14, 14});
    layout->addLayout(top, 4);
    m_notes->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    layout->addWidget(m_notes, 1);
    layout->addWidget(buttons);
    resize(900, 580);
    refresh();
}

void ImportDialog::addRows(QFormLayout* form)
{
    m_destination->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_destination->addItem(tr("A new skeleton"));
    if (m_target.document)
        m_destination->addItem(tr("Bones added to %1").arg(m_target.name));
    for (const Dialect dialect : {Dialect::Standard, Dialect::Schema})
        m_dialect->addItem(anvil::nameOf(dialect));
    m_dialect->setCurrentIndex(int(m_target.document ? m_target.document->dialect() : Dialect::Schema));
    m_armature->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_armature->addItem(tr("All"));
    m_armature->addItems(m_model ? m_model->armatureNames() : QStringList());
    m_pose->addItems({tr("Bind pose (rest position)"), tr("As posed in the file")});
    for (const Axis axis : allAxes)
        m_up->addItem(nameOf(axis));
    const ImportOptions found = m_model ? uprightOptions(*m_model) : ImportOptions();
    m_up->setCurrentIndex(int(found.up.value_or(m_model ? m_model->up : Axis::Z)));
    m_unit->setNumber(found.unit.value_or(m_model ? m_model->unit : 1));
    m_unit->setStep(0.001);
    m_facing->addItem(tr("Leave as it is"));
    for (const Axis axis : std::span(levelAxes).subspan(1))
        m_facing->addItem(tr("Turn from %1 to +X").arg(nameOf(axis)));
    m_facing->setCurrentIndex(int(std::ranges::find(levelAxes, found.facing) - levelAxes.begin()));

    const auto add = [&](const char* name, const QString& label, QWidget* field, const QString& help = {}) {
        field->setObjectName(name);
        form->addRow(label, field);
        if (!help.isEmpty())
            form->addRow(QString(), plainLabel(help, Look::Muted));
    };
    add("destination", tr("Import as"), m_destination);
    add("dialect", tr("Dialect"), m_dialect);
    // Most files leave nothing to choose.
    m_armature->setVisible(m_armature->count() > 2);
    if (m_armature->count() > 2)
        add("armature", tr("Armature"), m_armature);
    m_pose->setVisible(m_model && !m_model->nodePose.empty());
    if (m_model && !m_model->nodePose.empty())
        add("pose", tr("Pose"), m_pose);
    add("up", tr("Up axis"), m_up, tr("The toolkit's GLB files need +Z."));
    add("unit", tr("Scale"), m_unit, tr("Metres in one unit of the file."));
    add("facing", tr("Facing"), m_facing);
    add("reaim", tr("Bones"), m_reaim, tr("Physics needs it for Blender's bones."));

    for (const QComboBox* box : {m_destination, m_armature, m_pose, m_up, m_facing})
        connect(box, &QComboBox::currentIndexChanged, this, &ImportDialog::refresh);
    connect(m_reaim, &QCheckBox::toggled, this, &ImportDialog::refresh);
    for (const auto signal : {&NumberBox::entered, &NumberBox::scrubbed}) {
        connect(m_unit, signal, this, [this](double unit) {
            m_unit->setNumber(unit);
            refresh();
        });
    }
}

ImportOptions ImportDialog::options() const
{
    return {Axis(m_up->currentIndex()), m_unit->number(), levelAxes[size_t(m_facing->currentIndex())],
            m_reaim->isChecked(),
            ModelChoice{m_armature->currentIndex() > 0 ? m_armature->currentText() : QString(),
                        m_pose->currentIndex() == 1}};
}

bool ImportDialog::addsToTarget() const
{
    return m_destination->currentIndex() == 1;
}

Result<Imported> ImportDialog::imported() const
{
    return m_model.and_then([&](const Model& model) { return arrange(model, options()); })
        .map([&](const Arrangement& arranged) {
            Imported result{
                .model = arrangedModel(*m_model, options()), .options = options(), .notes = arranged.notes};
            if (addsToTarget()) {
                result.addBones = [skeleton = arranged.skeleton,
                                   above = m_target.parent](anvil::Document& document) {
                    return addBones(document, *skeleton, above);
                };
            } else {
                result.document =
                    makeSkeletonFile(*arranged.skeleton, Dialect(m_dialect->currentIndex()), result.notes);
            }
            return result;
        });
}

Result<anvil::Document> ImportDialog::tryOnTarget(const pose::Skeleton& skeleton, QStringList& notes) const
{
    auto copy = anvil::parseSkeleton(m_target.document->toBytes());
    if (!copy)
        return copy;
    const auto bones = m_target.document->bones();
    const anvil::Bone* above = bones->find(m_target.parent);
    const auto outcome = addBones(*copy, skeleton, above ? (*copy->bones())[above->index].id : BoneId::None);
    if (!outcome)
        return fail(outcome.error().message);
    notes += outcome->notes;
    return copy;
}

Result<QStringList> ImportDialog::showPreview()
{
    auto arranged = m_model.and_then([&](const Model& model) { return arrange(model, options()); });
    if (!arranged)
        return fail(arranged.error());
    if (addsToTarget()) {
        return tryOnTarget(*arranged->skeleton, arranged->notes).map([&](const anvil::Document& document) {
            m_preview->setScene(document.bones(), m_target.document->bones(), {});
            return arranged->notes;
        });
    }
    m_preview->setScene(makeSkeletonFile(*arranged->skeleton, Dialect::Schema, arranged->notes).bones(), {},
                        arrangedModel(*m_model, options()).meshes);
    return arranged->notes;
}

void ImportDialog::refresh()
{
    const Result<QStringList> notes = showPreview();
    if (!notes)
        m_preview->setScene({}, {}, {});
    m_notes->setPlainText(notes ? notes->join(u'\n') : notes.error().locatedIn(m_fileName));
    m_dialect->setEnabled(!addsToTarget());
    m_accept->setEnabled(notes.has_value());
}

Result<Imported> importWithDialog(QWidget* parent, const QString& path, ImportDialog::Input source,
                                  const ImportTarget& target)
{
    ImportDialog dialog(path, std::move(source), target, parent);
    return dialog.exec() == QDialog::Accepted ? dialog.imported() : cancelled();
}

} // namespace rigsmith::editor
