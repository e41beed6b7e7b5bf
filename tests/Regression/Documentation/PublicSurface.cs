using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.FSharp.Core;
using Microsoft.FSharp.Reflection;

namespace Untruncate.Regression;

/// <summary>What an assembly makes public, without what a compiler wrote, under the ids that its XML file uses.</summary>
internal static class PublicSurface
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    /// <summary>Each id, with the names of the member and of its type.</summary>
    public static IEnumerable<(string Id, string Names)> Of(IEnumerable<Type> types) =>
        types.Where(type => type.IsVisible && !IsGenerated(type)).SelectMany(Entries);

    private static IEnumerable<(string Id, string Names)> Entries(Type type)
    {
        var path = type.FullName!.Replace('+', '.');
        var cases = FSharpType.IsUnion(type, null) ? FSharpType.GetUnionCases(type, null) : [];
        return
        [
            ($"T:{path}", type.Name),
            .. cases.Select(one => ($"T:{path}.{one.Name}", $"{type.Name} {one.Name}")),
            .. type.GetMembers(Declared).Where(member => member is not Type && !IsGenerated(member))
                .Select(member => (Id(path, member), $"{type.Name} {member.Name}")),
        ];
    }

    private static bool IsGenerated(MemberInfo member) => member.IsDefined(typeof(CompilerGeneratedAttribute), false) || member switch
    {
        // The classes of a union's cases, and its table of tags.
        Type type => type.DeclaringType is { } outer && FSharpType.IsUnion(outer, null),
        _ when member.DeclaringType!.IsSubclassOf(typeof(Delegate)) => true,
        _ when Construct(member) == SourceConstructFlags.UnionCase => true,
        ConstructorInfo made => FSharpType.IsRecord(made.DeclaringType, null) || made.GetParameters().Length == 0,
        MethodInfo { IsSpecialName: true } method => Regex.IsMatch(method.Name, "^(get|set|add|remove)_"),
        // F# may compile an inline function twice, and then documents the copy with more parameters, named …$W.
        MethodInfo method => method.DeclaringType!.GetMember($"{method.Name}$W", Declared).Length > 0,
        FieldInfo field => field.IsSpecialName,
        _ => false,
    };

    private static SourceConstructFlags? Construct(MemberInfo member) =>
        member.GetCustomAttribute<CompilationMappingAttribute>()?.SourceConstructFlags & SourceConstructFlags.KindMask;

    // The format is that of the C# standard (ECMA-334), annex D. F# files a literal as a property.
    private static string Id(string path, MemberInfo member) => member switch
    {
        PropertyInfo property => $"P:{path}.{member.Name}{Parameters(property.GetIndexParameters())}",
        ConstructorInfo made => $"M:{path}.#ctor{Parameters(made.GetParameters())}",
        MethodInfo method => $"M:{path}.{member.Name.Split('$')[0]}"
            + (method.IsGenericMethod ? $"``{method.GetGenericArguments().Length}" : "")
            + Parameters(method.GetParameters())
            + (method.Name is "op_Implicit" or "op_Explicit" ? $"~{Spell(method.ReturnType)}" : ""),
        _ => $"{(Construct(member.DeclaringType!) == SourceConstructFlags.Module ? 'P' : 'F')}:{path}.{member.Name}",
    };

    private static string Parameters(ParameterInfo[] all) =>
        all.Length == 0 ? "" : $"({string.Join(',', all.Select(one => Spell(one.ParameterType)))})";

    private static string Spell(Type type) => type switch
    {
        { IsGenericParameter: true } => $"{(type.IsGenericMethodParameter ? "``" : "`")}{type.GenericParameterPosition}",
        { IsByRef: true } => $"{Spell(type.GetElementType()!)}@",
        { IsSZArray: true } => $"{Spell(type.GetElementType()!)}[]",
        { IsArray: true } => $"{Spell(type.GetElementType()!)}[{string.Join(',', Enumerable.Repeat("0:", type.GetArrayRank()))}]",
        { IsGenericType: true } =>
            $"{type.GetGenericTypeDefinition().FullName!.Split('`')[0].Replace('+', '.')}{{{string.Join(',', type.GetGenericArguments().Select(Spell))}}}",
        _ => type.FullName!.Replace('+', '.'),
    };
}
