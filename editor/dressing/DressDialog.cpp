#include "editor/dressing/DressDialog.h"

#include "editor/documents/Settings.h"
#include "editor/dressing/GarmentParts.h"
#include "editor/dressing/TuneWidgets.h"
#include "editor/exchange/ModelLoading.h"
#include "editor/widgets/Dialogs.h"
#include "editor/widgets/Parts.h"
#include "model/anvil/Loading.h"
#include "model/dressing/Dress.h"
#include "model/dressing/Report.h"
#include "model/scene/Stage.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace rigsmith::editor {
namespace {

using dressing::Package;

QString pathIn(const QLineEdit& field)
{
    const QString text = QDir::fromNativeSeparators(field.text().trimmed());
    return text.isEmpty() ? text : QDir::cleanPath(QFileInfo(text).absoluteFilePath());
}

/// All that the work needs, with no file read yet.
struct Request {
    dressing::DressOrder order;
    std::optional<anvil::Game> game;
};

Result<> read(scene::WornModel& worn)
{
    if (worn.model)
        return {};
    return scene::loadWornModel(worn.source.path).map([&](scene::WornModel loaded) {
        worn = std::move(loaded);
    });
}

Result<Package> readAndDress(Request request, const Progress& progress)
{
    dressing::DressOrder& order = request.order;
    auto base = locatedIn(order.basePath, anvil::loadSkeleton(order.basePath));
    if (!base)
        return fail(base.error());
    const anvil::GameChoice game = request.game
                                       ? anvil::GameChoice{*request.game, anvil::GameChoice::Basis::Chosen}
                                       : anvil::guessGame(std::array<const anvil::Document*, 1>{&*base});
    order.game = game.game;
    return read(order.body)
        .and_then([&] { return read(order.garment); })
        .and_then([&] { return dressing::dress(std::move(*base), order, progress); })
        .map([&](Package package) {
            dressing::noteGuessedGame(package, game);
            return package;
        });
}

} // namespace

DressDialog::DressDialog(const GarmentContext& context)
    : QDialog(context.window),
      m_context(context),
      m_game(new QComboBox),
      m_liveliness(new LivelinessSlider),
      m_message(wrappedLabel({}))
{
    setWindowTitle(tr("Dress a Character"));
    setMinimumWidth(600);
    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    form->setContentsMargins({});
    form->setSpacing(8);
    m_base = addPath(*form, tr("Base skeleton"), "base", tr("The game's skeleton, exported as XML"),
                     OpenDocument::tr("Toolkit XML (*.xml *.XML);;All files (*)"));
    m_body = addPath(*form, tr("Body"), "body", tr("A model of the skinned body"), meshFilter());
    m_garment =
        addPath(*form, tr("Garment"), "garment", tr("A model of a skirt, a coat or a cape"), meshFilter());
    m_game->setObjectName(QStringLiteral("dressGame"));
    m_game->setMaxVisibleItems(20);
    m_game->addItem(tr("As the base skeleton suggests"));
    for (const anvil::GameProfile& profile : anvil::allGames())
        m_game->addItem(QLatin1String(profile.title));
    form->addRow(tr("Game"), m_game);
    form->addRow(tr("Movement"), m_liveliness);
    m_folder = addPath(*form, tr("Save in"), "folder", tr("A folder for the result"), {});

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* dress = buttons->addButton(tr("Dress"), QDialogButtonBox::AcceptRole);
    dress->setObjectName(QStringLiteral("dress"));
    dress->setDefault(true);
    m_message->setObjectName(QStringLiteral("dressMessage"));
    QBoxLayout* layout = column(this, 12, {16, 16, 16, 16});
    layout->addWidget(wrappedLabel(
        tr("Rigsmith lays chains on the garment, weights it, adds collision and tunes the physics, so that the legs stay inside. Your files are not changed."),
        Look::Muted));
    layout->addWidget(fields);
    layout->addWidget(m_message, 1, Qt::AlignTop);
    layout->addWidget(new ProgressRow(m_job));
    layout->addWidget(buttons);

    const auto enableDress = [this, dress] {
        dress->setEnabled(
            std::ranges::none_of(std::array{m_base, m_body, m_garment, m_folder},
                                 [](const QLineEdit* field) { return pathIn(*field).isEmpty(); }));
    };
    for (const QLineEdit* field : {m_base, m_body, m_garment, m_folder})
        connect(field, &QLineEdit::textChanged, this, enableDress);
    connect(m_garment, &QLineEdit::textChanged, this, &DressDialog::suggestFolder);
    connect(buttons, &QDialogButtonBox::accepted, this, &DressDialog::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::rejected, &m_job, &BackgroundJob::cancel);
    connect(&m_job, &BackgroundJob::runningChanged, this, [this, fields, buttons](bool isRunning) {
        fields->setEnabled(!isRunning);
        buttons->setVisible(!isRunning);
        m_message->setText(isRunning ? tr("Trying settings in five motions…") : QString());
    });
    fillFromScene();
    enableDress();
}

QLineEdit* DressDialog::addPath(QFormLayout& form, const QString& label, const char* key, const QString& hint,
                                const QString& filter)
{
    auto* field = new QLineEdit;
    field->setObjectName(QLatin1String(key));
    field->setAccessibleName(label);
    field->setPlaceholderText(hint);
    auto* browse = new QPushButton(tr("Choose…"));
    browse->setObjectName(QLatin1String(key) + QStringLiteral("Button"));
    browse->setAutoDefault(false);
    QBoxLayout* both = row(nullptr, 6);
    both->addWidget(field, 1);
    both->addWidget(browse);
    form.addRow(label, both);
    connect(browse, &QPushButton::clicked, this, [=, this] {
        const QString path = filter.isEmpty()
                                 ? QFileDialog::getExistingDirectory(this, label, settings::folder.get())
                                 : QFileDialog::getOpenFileName(this, label, settings::folder.get(), filter);
        if (path.isEmpty())
            return;
        field->setText(QDir::toNativeSeparators(path));
        settings::folder.set(QFileInfo(path).absolutePath());
    });
    return field;
}

void DressDialog::fillFromScene()
{
    const Scene& scene = m_context.scene;
    if (!scene.character() || scene.character()->hasStandIn())
        return;
    m_base->setText(QDir::toNativeSeparators(scene.cast().front()->path()));
    m_game->setCurrentIndex(scene.contents().game ? int(scene.game().game) + 1 : 0);
    for (const SceneModels::File& file : m_context.models.files(SceneModels::Role::Mesh)) {
        const bool isBody = looksLikeBody(m_context.models, file.source.path, *scene.character()->skeleton());
        (isBody ? m_body : m_garment)->setText(QDir::toNativeSeparators(file.source.path));
    }
}

void DressDialog::setSources(const QString& base, const QString& body, const QString& garment)
{
    m_base->setText(QDir::toNativeSeparators(base));
    m_body->setText(QDir::toNativeSeparators(body));
    m_garment->setText(QDir::toNativeSeparators(garment));
    m_game->setCurrentIndex(0);
}

QString DressDialog::folder() const
{
    return pathIn(*m_folder);
}

void DressDialog::suggestFolder()
{
    const QFileInfo garment(pathIn(*m_garment));
    if (m_folder->text() != m_suggestedFolder || !garment.isFile())
        return;
    const QString stem = garment.dir().filePath(garment.completeBaseName() + QStringLiteral("_dressed"));
    QString path = stem;
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = stem + QString::number(number);
    m_suggestedFolder = QDir::toNativeSeparators(path);
    m_folder->setText(m_suggestedFolder);
}

bool DressDialog::confirmFolder()
{
    const QDir target(folder());
    if (!target.exists(QLatin1String(Package::sceneName)) && !target.exists(QStringLiteral("addon.xml")))
        return true;
    if (m_context.workspace.find(target.filePath(QStringLiteral("addon.xml")))) {
        m_message->setText(tr("That folder's add-on is open. Close it first, or choose another folder."));
        return false;
    }
    return confirm(this, tr("%1 holds an earlier result.").arg(target.dirName()),
                   tr("The files that are replaced are kept as backups."), tr("Replace It"));
}

void DressDialog::start()
{
    if (m_job.isRunning() || !confirmFolder())
        return;
    // A model that is in the scene keeps its bone map, its options and its hidden parts.
    const auto modelIn = [this](const QLineEdit& field) {
        for (const scene::WornModel& worn : m_context.models.worn()) {
            if (scene::isSameFile(worn.source.path, pathIn(field)))
                return worn;
        }
        return scene::WornModel{.source = {.path = pathIn(field)}};
    };
    Request request;
    request.order = {.basePath = pathIn(*m_base),
                     .body = modelIn(*m_body),
                     .garment = modelIn(*m_garment),
                     .liveliness = m_liveliness->liveliness()};
    if (request.order.garment.model)
        request.order.materialIds = m_context.scene.contents().materialIds;
    if (m_game->currentIndex() > 0)
        request.game = anvil::Game(m_game->currentIndex() - 1);
    m_job.start<Package>(std::bind_front(readAndDress, request), std::bind_front(&DressDialog::take, this));
}

void DressDialog::take(const Result<Package>& package)
{
    const auto notes =
        package.and_then([this](const Package& made) { return dressing::writePackage(made, folder()); });
    if (!notes) {
        m_message->setText(tr("Nothing was written.") + u' ' + notes.error().message);
        return;
    }
    m_notes = *notes;
    accept();
}

} // namespace rigsmith::editor
