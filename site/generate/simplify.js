// A chain's exact types take type arguments that no program writes. The reference leaves those out.
import { IntrinsicType, ReflectionKind } from 'typedoc';

/** Takes what is only there for the compiler out of TypeDoc's model. */
export function simplify(project) {
  const core = project.children[0];
  const [parser, argument] = ['Parser', 'Argument'].map((name) => core.getChildByName([name]));

  const isForCompiler = ({ name }) => /^"?~(?!standard)/.test(name);
  const hidden = project.getReflectionsByKind(ReflectionKind.SomeMember).filter(isForCompiler);
  // An argument has the parser's verbs too. They are shown once.
  const repeated = argument.children.filter((member) => member.inheritedFrom);
  for (const member of new Set([...hidden, ...repeated])) project.removeReflection(member);

  for (const chain of [parser, argument]) {
    chain.typeParameters = chain.extendedTypes = chain.indexSignatures = undefined;
    for (const signature of chain.children.flatMap((member) => member.signatures ?? [])) {
      const bounds = new Map(signature.typeParameters?.map((each) => [each.name, each.type ?? each.default]));
      signature.parameters = signature.parameters?.filter(({ name }) => name !== 'this');
      for (const typed of [signature, ...(signature.parameters ?? [])])
        typed.type = plain(typed.type, bounds);
      signature.typeParameters = signature.inheritedFrom = signature.overwrites = undefined;
    }
  }
}

/** A type with its bound in place of each type parameter, and with no type arguments of the chain's own. */
function plain(type, bounds) {
  if (type.refersToTypeParameter && bounds.has(type.name))
    return bounds.get(type.name) ? plain(bounds.get(type.name), bounds) : new IntrinsicType('unknown');
  // These only steer the compiler, or make its refusal read as a sentence.
  if (['Unless', 'Uninferred'].includes(type.name)) return plain(type.typeArguments.at(-1), bounds);
  if (type.type === 'intersection') return plain(type.types[0], bounds);

  if (type.types)
    type.types = type.types.filter(({ name }) => name !== 'Instead').map((each) => plain(each, bounds));
  if (type.type === 'union')
    type.types = type.types.flatMap((each) => (each.type === 'union' ? each.types : each));
  if (type.types?.length === 1) return type.types[0];
  if (type.elements) type.elements = type.elements.map((each) => plain(each, bounds));
  if (type.elementType) type.elementType = plain(type.elementType, bounds);
  if (type.type === 'typeOperator') type.target = plain(type.target, bounds);
  if (type.typeArguments)
    type.typeArguments =
      type.package === 'typescript' ? type.typeArguments.map((each) => plain(each, bounds)) : undefined;
  return type;
}
