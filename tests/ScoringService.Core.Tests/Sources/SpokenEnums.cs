using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ScoringService.Core.Tests.Sources;

/// <summary>
/// The catalogue's keys that are reached through an enumeration, such as risk.low. The compiler infers which ones are
/// put into words, so only the built assemblies show it.
/// </summary>
internal static class SpokenEnums
{
    private static readonly string[] Projects = ["Core", "Filings", "Modeling", "Api", "Cli"];

    public static IEnumerable<string> Keys() =>
        from name in Projects
            .SelectMany(project => NamesIn(Repository.Assembly("ScoringService." + project)))
            .Distinct()
        from file in SourceFile.All
        from declaration in Regex.Matches(file.Code, $@"enum {name}\b[^{{]*\{{([^}}]*)\}}")
        from member in Regex.Matches(declaration.Groups[1].Value, @"^\s*(\w+)", RegexOptions.Multiline)
        select $"{CamelCase(name)}.{CamelCase(member.Groups[1].Value)}";

    private static string CamelCase(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);

    /// <summary>The type arguments of every call to Message.For, language.Say and headings.Word.</summary>
    private static List<string> NamesIn(string assembly)
    {
        using var file = new PEReader(File.OpenRead(assembly));
        var metadata = file.GetMetadataReader();
        string NameOf(EntityHandle handle) =>
            metadata.GetString(
                handle.Kind switch
                {
                    HandleKind.MethodDefinition => metadata.GetMethodDefinition((MethodDefinitionHandle)handle).Name,
                    HandleKind.MemberReference => metadata.GetMemberReference((MemberReferenceHandle)handle).Name,
                    HandleKind.TypeDefinition => metadata.GetTypeDefinition((TypeDefinitionHandle)handle).Name,
                    _ => metadata.GetTypeReference((TypeReferenceHandle)handle).Name,
                }
            );

        List<string> names = [];
        for (var row = 1; row <= metadata.GetTableRowCount(TableIndex.MethodSpec); row++)
        {
            var call = metadata.GetMethodSpecification(MetadataTokens.MethodSpecificationHandle(row));

            // A signature's first two bytes are its kind and the number of its type arguments.
            var signature = metadata.GetBlobReader(call.Signature);
            signature.Offset = 2;
            if (
                NameOf(call.Method) is "For" or "Say" or "Word"
                && signature.ReadSignatureTypeCode() == SignatureTypeCode.TypeHandle
            )
            {
                names.Add(NameOf(signature.ReadTypeHandle()));
            }
        }

        return names;
    }
}
