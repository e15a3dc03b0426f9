#include "model/anvil/classes/Rows.h"

namespace rigsmith::anvil::rows {
namespace {

ClassInfo skeleton()
{
    static const EnumInfo type{"SkeletonType",
                               {"SKELETONTYPE_BIPED", "SKELETONTYPE_BIPED_FEMALE", "SKELETONTYPE_QUADRUPED",
                                "SKELETONTYPE_CARRIAGEHITCH", "SKELETONTYPE_HITCH", "SKELETONTYPE_WAGON",
                                "SKELETONTYPE_REINS", "SKELETONTYPE_CANNON", "SKELETONTYPE_CUSTOM"}};
    return plainClass(
        key::skeleton, Evidence::Standard, Text::tr("A rig: a character, an object, or an add-on to one."),
        {
            choice(key::skeletonType, type, customSkeletonType,
                   Text::tr("The kind of rig. Add-ons are Custom."))
                .standardType("UInt32")
                .seen(Evidence::Both),
            list(key::bones, "ObjectPtr", Text::tr("Every bone, each followed by its descendants."))
                .of(key::bone)
                .seen(Evidence::Both),
            boneLink(key::rootBone,
                     Text::tr("The bone at the top. An add-on hangs from the base's bone of this name."))
                .seen(Evidence::Both),
            vector(key::rootPosition, {},
                   Text::tr("Where the game puts the root: for a character, the height of the hips."))
                .in(Unit::Metres),
            rotation(key::rootRotation, Text::tr("How the game turns the root.")),
            reference("BodyPartMapping", "BodyPartMapping",
                      Text::tr("The ID of the file that sorts bones into body parts; 0 for none.")),
            objects(key::poseGroups, "SkeletonPoseGroup", Text::tr("Stored poses. They name bones by hash.")),
            Row("IKData", FieldType::Link, Text::tr("Inverse kinematics settings; 0 for none."))
                .standardType("BaseObjectPtr")
                .seen(Evidence::Both),
            Row("COMData", FieldType::Link, Text::tr("Centre of mass settings; 0 for none.")),
            reference("LookAtDataSkeletonDefinitionDefault", "LookAtDataSkeletonDefinition",
                      Text::tr("The ID of the file with the default look-at settings; 0 for none.")),
            Row("ReflexSystem", FieldType::Link,
                Text::tr("The pose drivers that Reflex modifiers use; 0 for none."))
                .since(FieldSet::Unity)
                .seen(Evidence::NameOnly),
            Row(key::skeletonKey, FieldType::UInt32,
                Text::tr(
                    "Tells rigs apart. The game's own share a key only if their bones and parents match."))
                .seen(Evidence::Both),
            Row(key::hierarchyKey, FieldType::UInt32, Text::tr("A second key, often equal to the first."))
                .since(FieldSet::Unity)
                .seen(Evidence::Schema),
            Row(key::reflex3, FieldType::Object, Text::tr("Physics and constraints, from Origins on."))
                .of("Reflex3SkeletonConstraints")
                .seen(Evidence::Schema),
        });
}

ClassInfo bone()
{
    static const EnumInfo mirroring{"BoneMirroringType",
                                    {"BONEMIRRORING_NONE", "BONEMIRRORING_WORLD_TO_WORLD",
                                     "BONEMIRRORING_WORLD_TO_PELVIS", "BONEMIRRORING_PELVIS_TO_PELVIS",
                                     "BONEMIRRORING_PELVIS_TO_BIPED", "BONEMIRRORING_BIPED_TO_BIPED",
                                     "BONEMIRRORING_WEAPONREF"}};
    static const EnumInfo wrinkle{"Bone::WrinkleCategory",
                                  {"Translation", "AxisMagnitude", "RotationDifference_Expensive",
                                   "RotationYaw", "RotationPitch", "RotationRoll", "Debug", "None"}};
    return plainClass(
        key::bone, Evidence::Both, Text::tr("One joint of the rig."),
        {
            Row(key::boneName, FieldType::Hash,
                Text::tr("The name. The game stores only its CRC-32, so letter case matters."))
                .standardName("Name"),
            boneLink(key::parent, Text::tr("The bone that this one moves with.")).standardName("Parent"),
            boneLink(key::mirror, Text::tr("Its twin on the other side of the body, or the bone itself.")),
            vector(key::globalPosition, {}, Text::tr("Rest position in the skeleton's space."))
                .in(Unit::Metres),
            rotation(key::globalRotation, Text::tr("Rest rotation in the skeleton's space.")),
            vector(key::localPosition, {}, Text::tr("Rest position, seen from the parent.")).in(Unit::Metres),
            rotation(key::localRotation,
                     Text::tr("Rest rotation, seen from the parent. A bone runs along its +X.")),
            Row(key::priority, FieldType::UInt8,
                Text::tr(
                    "Modifiers on bones with a higher number run later. Chains count 1, 2, 3 toward the tip.")),
            Row(key::envInfluence, FieldType::UInt8,
                Text::tr(
                    "Breakpoint's setting for how the surroundings affect the bone. The preview ignores it."))
                .since(FieldSet::Breakpoint)
                .seen(Evidence::NameOnly),
            choice("MirroringType", mirroring, 5,
                   Text::tr("The spaces between which a mirrored animation is carried over.")),
            Row(key::mirroringTag, FieldType::String, Text::tr("A label for mirroring; its use is unknown."))
                .since(FieldSet::Syndicate)
                .seen(Evidence::Schema),
            list(key::modifiers, "ObjectPtr",
                 Text::tr("Physics and constraints that move this bone after animation."))
                .of(key::modifier)
                .standardName("BoneModifiers"),
            flag("EnablePoseDrivenWrinkles", false, Text::tr("Whether the pose drives wrinkle maps here."))
                .since(FieldSet::Syndicate)
                .seen(Evidence::Schema),
            list(key::dependencies, "Unsigned32", Text::tr("Bones that this one depends on, by hash."))
                .as(Role::BoneHash)
                .since(FieldSet::Unity)
                .seen(Evidence::Schema),
            choice("WrinkleCategory", wrinkle, 7,
                   Text::tr("Which of the bone's movements drives a wrinkle map.")),
            real(key::wrinkleFactor, 1, Text::tr("How strongly it drives that map.")).since(FieldSet::Unity),
            real(key::wrinkleFactor, 0, Text::tr("How strongly it drives that map."))
                .until(FieldSet::BeforeUnity),
            Row(key::index, FieldType::UInt16,
                Text::tr("The bone's place in the list. Bone operations keep it right."))
                .as(Role::Bookkeeping),
            Row(key::descendantCount, FieldType::UInt16,
                Text::tr("How many bones lie below this one, at any depth. A wrong count crashes the game."))
                .as(Role::Bookkeeping),
        });
}

} // namespace

std::vector<ClassInfo> skeletonClasses()
{
    return {
        skeleton(),
        bone(),
        modifierClass(key::modifier, Category::Other, Fidelity::NotSimulated, Evidence::Both,
                      Text::tr("A modifier of a class that Rigsmith does not know."), {}),
        plainClass("Reflex3SkeletonConstraints", Evidence::Schema,
                   Text::tr("Physics and constraints, from Origins on."),
                   {
                       Row(key::binaryData, FieldType::Bytes,
                           Text::tr("The constraints, in the game's binary format.")),
                   }),
    };
}

} // namespace rigsmith::anvil::rows
