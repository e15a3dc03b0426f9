#pragma once

#include "model/anvil/Document.h"
#include "model/anvil/Record.h"

#include <deque>

namespace rigsmith::anvil {

/// A random file ID above all that the games use, with room after it for the file's own objects.
ObjectId freshFileId();

/// A key that follows from the bones' hashes and parents. The game's own formula is unknown.
uint32_t keyFor(const BoneTable& bones);

/// Makes a new skeleton file from the class table. Bones are numbered as they are added.
class SkeletonBuilder {
public:
    SkeletonBuilder(ObjectId fileId, FieldSet fieldSet);

    /// `parent` is -1 for the root. The name may be a hash, as for parseName.
    int addBone(const QString& name, int parent, const Transform& world);
    void setMirrors(int a, int b);
    /// The reference is valid until the bone's next modifier is added.
    Record& addModifier(int bone, std::string_view className);

    int size() const { return int(m_stored.size()); }
    /// -1 if there is no such bone.
    int find(const QString& name) const;
    const Transform& worldOf(int bone) const { return m_stored[bone].storedGlobal; }
    Value linkTo(int bone) const { return uint64_t(m_stored[bone].objectId); }
    Record& bone(int bone) { return m_bones[bone]; }
    Record& skeleton() { return m_skeleton; }

    Document build(Dialect dialect) const;

private:
    FieldSet m_fieldSet;
    Record m_skeleton;
    std::deque<Record> m_bones;
    std::vector<StoredBone> m_stored;
};

/// An add-on with one bone, Reference.
Document newSkeleton(Dialect dialect, FieldSet fieldSet = FieldSet::BeforeUnity);

} // namespace rigsmith::anvil
