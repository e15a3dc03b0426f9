#include "editor/porting/SourceStep.h"

#include "editor/documents/Settings.h"
#include "editor/exchange/ModelLoading.h"
#include "editor/porting/StepParts.h"
#include "editor/widgets/Parts.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

namespace rigsmith::editor {
namespace {

QPushButton* fileButton()
{
    auto* button = new QPushButton(icon("open", &Theme::muted), {});
    setLook(button, Look::Field);
    button->setAutoDefault(false);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return button;
}

void showPath(QPushButton* button, const QString& path, const QString& otherwise)
{
    button->setText(path.isEmpty() ? otherwise : asCaption(QFileInfo(path).fileName()));
    button->setToolTip(path.isEmpty() ? QString() : asToolTip(QDir::toNativeSeparators(path)));
}

QString sizeOf(const exchange::Model& model)
{
    size_t corners = 0;
    for (const auto& mesh : model.meshes)
        corners += mesh->indices.size();
    return SourceStep::tr("Joints: %L1. Triangles: %L2. Materials: %L3.")
        .arg(model.skeleton->size())
        .arg(corners / 3)
        .arg(model.materialNames().size());
}

} // namespace

SourceStep::SourceStep(PortSession& session, ModelFiles& files)
    : m_session(session),
      m_files(files),
      m_model(fileButton()),
      m_base(fileButton()),
      m_physics(fileButton()),
      m_game(new QComboBox),
      m_obstacle(wrappedLabel({}, Look::Caution)),
      m_terms(textPane("terms", tr("Credits and terms"))),
      m_notes(textPane("reading", tr("What was read")))
{
    for (const anvil::GameProfile& game : anvil::allGames())
        m_game->addItem(QLatin1String(game.title), int(game.game));
    QToolButton* drop = iconButton("close", tr("Use the model's own physics"));
    setLook(drop, Look::Compact);
    m_dropPhysics = drop;
    auto* physics = new QWidget;
    QBoxLayout* physicsRow = row(physics, 4);
    physicsRow->addWidget(m_physics, 1);
    physicsRow->addWidget(drop);
    m_physics->setObjectName("physics");

    QFormLayout* form = stepForm();
    addField(form, "model", tr("Model"), m_model,
             tr("A VRM, PMX, FBX or glTF of a biped. The file is never changed."));
    addField(form, "base", tr("Base skeleton"), m_base,
             tr("The body of the game's character, exported as XML with AnvilToolkit."));
    addField(form, "game", tr("Game"), m_game);
    addField(form, "physicsRow", tr("Physics from"), physics,
             tr("An FBX can take the springs of a VRM of the same character."));
    QBoxLayout* layout = column(this, 6);
    layout->addLayout(form);
    layout->addWidget(m_obstacle);
    layout->addWidget(plainLabel(tr("Credits and terms"), Look::Heading));
    layout->addWidget(m_terms, 3);
    layout->addSpacing(4);
    layout->addWidget(plainLabel(tr("What was read"), Look::Heading));
    layout->addWidget(m_notes, 2);
    m_terms->setPlaceholderText(tr("What the model says of its makers and its use will be shown here."));
    m_notes->setPlaceholderText(tr("Choose a model first."));

    connect(m_model, &QPushButton::clicked, this, [this] {
        choose(tr("Choose the Model"), meshFilter(),
               [this](const QString& path) { return useModel({path}); });
    });
    connect(m_base, &QPushButton::clicked, this, [this] {
        choose(tr("Choose Base Skeleton"), tr("Toolkit XML (*.xml *.XML);;All files (*)"),
               [this](const QString& path) { return m_session.setBase(path); });
    });
    connect(m_physics, &QPushButton::clicked, this, [this] {
        choose(tr("Choose the Physics"), meshFilter(),
               [this](const QString& path) { return usePhysics(path); });
    });
    connect(drop, &QToolButton::clicked, this, [this] { std::ignore = m_session.setPhysics({}, nullptr); });
    connect(m_game, &QComboBox::activated, this,
            [this] { m_session.setGame(anvil::Game(m_game->currentData().toInt())); });
    connect(&session, &PortSession::changed, this, &SourceStep::refresh);
    refresh();
}

void SourceStep::choose(const QString& title, const QString& filter,
                        const std::function<Result<>(const QString&)>& use)
{
    const QString path = QFileDialog::getOpenFileName(this, title, settings::folder.get(), filter);
    if (path.isEmpty())
        return;
    settings::folder.set(QFileInfo(path).absolutePath());
    showFailure(this, tr("The file cannot be used."),
                use(QDir::cleanPath(QFileInfo(path).absoluteFilePath())));
}

Result<> SourceStep::useModel(const scene::ModelReference& source)
{
    const auto model = m_files.read(source.path, window(), Dialogs::Allowed);
    if (!model)
        return fail(model.error());
    if (auto taken = m_session.setModel(source, *model); !taken)
        return taken;
    const bool hasOwn = !(*model)->physics.springs.empty();
    const QString physics = source.port ? source.port->physics
                            : hasOwn    ? QString()
                                        : porting::physicsFileBeside(source.path);
    // The model is of use without them.
    const Result<> borrowed = physics.isEmpty() ? Result<>() : usePhysics(physics);
    m_physicsError = borrowed ? QString() : borrowed.error().message;
    refresh();
    return {};
}

Result<> SourceStep::usePhysics(const QString& path)
{
    m_physicsError.clear();
    return m_files.read(path, window(), Dialogs::Allowed).and_then([&](const ModelFiles::Shared& donor) {
        return m_session.setPhysics(path, donor);
    });
}

void SourceStep::refresh()
{
    const porting::PortOrder& order = m_session.order();
    const exchange::Model* model = m_session.model();
    const QString physics = m_session.recipe().physics;
    showPath(m_model, order.character.source.path, tr("Choose…"));
    showPath(m_base, order.basePath, tr("Choose…"));
    showPath(m_physics, physics,
             model && model->physics.springs.empty() ? tr("The names and shapes of its chains")
                                                     : tr("The model itself"));
    m_physics->setEnabled(model != nullptr);
    m_dropPhysics->setVisible(!physics.isEmpty());
    m_game->setEnabled(m_session.base() != nullptr);
    m_game->setCurrentIndex(m_session.base() ? m_game->findData(int(order.game)) : -1);
    m_obstacle->setText(m_session.obstacle());
    m_obstacle->setVisible(!m_session.obstacle().isEmpty());
    if (!model)
        return;
    showText(
        m_terms,
        model->licence +
            QStringList{
                model->licence.isEmpty()
                    ? tr("The file states none. Look for them where you got it.")
                    : u'\n' +
                          tr("Whether you may port and share it is yours to judge. More terms may have come with the file.")});
    QStringList notes = QStringList{sizeOf(*model), m_physicsError} + model->notes + model->meshNotes;
    notes.removeAll(QString());
    showText(m_notes, notes);
}

} // namespace rigsmith::editor
