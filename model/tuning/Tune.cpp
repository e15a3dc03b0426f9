#include "model/tuning/Tune.h"

#include "model/core/Text.h"
#include "model/tuning/Search.h"

namespace rigsmith::tuning {
namespace {

void writeAll(RigFiles& files, const Tuned& tuned)
{
    for (anvil::Document& skeleton : files.skeletons)
        writeLinks(skeleton, tuned.links, tuned.locks);
    for (anvil::Document& companion : files.companions)
        writeCapsules(companion, tuned.capsules);
}

/// Tries settings by writing them and reading them back, so that what is judged is what will be saved.
class GroupTuner {
public:
    GroupTuner(RigFiles& files, const Group& group, std::vector<Link> links, const Job& job,
               const Locks& locks, std::span<const mesh::BodyCapsule> body)
        : m_files(files),

          m_group(group),
          m_links(std::move(links)),
          m_locks(locks),
          m_clearance(files, plan(), m_links),
          m_judge(plan(), m_links, job.outfit.garment, body, job.clips)
    {
    }

    /// Adds what it finds to `tuned`, and to the files.
    Result<> run(int tries, Tuned& tuned, const Progress& progress)
    {
        const auto cost = [this](const Scores& scores) {
            return costOf(scores, m_group.kind, m_group.liveliness);
        };
        const Mechanism mechanism = m_links.front().mechanism;
        Settings start = m_group.start.value_or(usualSettings(m_group.kind, mechanism, m_group.liveliness));
        if (!m_group.searchesLegShare)
            start.legs = start.shins = 0;
        Locks fixed = m_locks;
        fixed.frictions = fixed.frictions || !m_links.front().hasFriction;
        const Scores before = m_judge.score(plan(), {});

        const auto found = search(
            start, dialsFor(m_group.kind, mechanism, fixed, m_group.searchesLegShare), tries,
            [&](const Settings& settings) { return cost(tryOut(settings)); }, progress);
        if (!found)
            return fail(found.error());
        const Scores after = tryOut(*found);
        if (!m_group.start && cost(after) >= cost(before)) {
            tuned.groups.push_back(
                {.name = m_group.name, .before = before, .after = before, .isChanged = false});
            tuned.notes.append(
                Text::tr("%1 was left as it is, since no better settings were found.").arg(m_group.name));
            return {};
        }
        const Tuned changes = changesFor(*found);
        writeAll(m_files, changes);
        tuned.groups.push_back({.name = m_group.name, .settings = *found, .before = before, .after = after});
        tuned.links.insert(tuned.links.end(), changes.links.begin(), changes.links.end());
        tuned.capsules.insert(tuned.capsules.end(), changes.capsules.begin(), changes.capsules.end());
        return {};
    }

private:
    solve::Plan plan() { return m_files.planFor(m_files.character(), &m_reader); }

    Tuned changesFor(const Settings& settings) const
    {
        Tuned changes{.locks = m_locks};
        if (!m_locks.capsules)
            changes.capsules = m_clearance.legCapsules(settings.capsuleGrowth);
        for (const Link& link : m_links) {
            LinkValues& values = changes.links.emplace_back(valuesOf(link, settings, m_group.kind));
            values.radius = std::min(values.radius, m_clearance.roomFor(link, changes.capsules));
        }
        return changes;
    }

    /// Leaves the files as they were.
    Scores tryOut(const Settings& settings)
    {
        std::vector<std::pair<xml::Document*, xml::Document::Mark>> marks;
        for (auto* documents : {&m_files.skeletons, &m_files.companions}) {
            for (anvil::Document& document : *documents)
                marks.emplace_back(&document.xml(), document.xml().mark());
        }
        writeAll(m_files, changesFor(settings));
        const Scores scores = m_judge.score(plan(), settings.legShare());
        for (const auto& [xml, mark] : marks)
            xml->rollBack(mark);
        return scores;
    }

    RigFiles& m_files;

    const Group& m_group;
    std::vector<Link> m_links;
    Locks m_locks;
    solve::PlanReader m_reader;
    Clearance m_clearance;
    Judge m_judge;
};

} // namespace

Result<Tuned> tune(RigFiles& files, const Job& job, const Progress& progress)
{
    const character::Character character = files.character();
    const solve::Plan plan = files.planFor(character);
    const auto triesFor = [&](const Group& group) {
        return meetsLegs(group.kind) ? job.tries : (job.tries + 2) / 3;
    };
    std::vector<std::vector<Link>> links;
    double work = 0;
    for (const Group& group : job.groups) {
        links.push_back(linksOf(group, plan));
        work += double(links.back().size()) * triesFor(group);
    }
    if (work == 0)
        return fail(Text::tr(
            "There is nothing to tune: no bone has a BallJoint, a Hinge or Reflex3 Physics that runs."));

    const std::vector<mesh::BodyCapsule> body = mesh::fitCapsules(job.outfit.body, *character.skeleton(), 3);
    Tuned tuned{.locks = job.locks};
    if (job.outfit.body.triangles.empty())
        tuned.notes.append(
            Text::tr("There is no body mesh, so the limbs were taken to be of average thickness."));
    if (job.outfit.garment.positions.empty())
        tuned.notes.append(
            Text::tr("No mesh is weighted to the chains, so only their tips were kept out of the body."));

    double done = 0;
    for (size_t i = 0; i < job.groups.size(); ++i) {
        const Group& group = job.groups[i];
        if (links[i].empty()) {
            tuned.groups.push_back({.name = group.name, .isChanged = false});
            continue;
        }
        // The groups share the capsules, so only the first that the legs push may size them.
        Locks locks = job.locks;
        locks.capsules = locks.capsules || !meetsLegs(group.kind) || !tuned.capsules.empty();
        const double from = done / work;
        done += double(links[i].size()) * triesFor(group);
        GroupTuner tuner(files, group, std::move(links[i]), job, locks, body);
        if (const auto ran = tuner.run(triesFor(group), tuned, progress.stage(from, done / work)); !ran)
            return fail(ran.error());
    }
    return tuned;
}

Result<edit::Outcome> applyTuning(anvil::Document& document, const Tuned& tuned)
{
    writeLinks(document, tuned.links, tuned.locks);
    writeCapsules(document, tuned.capsules);
    return edit::Outcome{};
}

} // namespace rigsmith::tuning
