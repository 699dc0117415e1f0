using System.Collections.Frozen;

namespace ScoringService.Filings.Input;

/// <summary>The names of what archivers, signers and browsers leave beside a filing, in any letter case.</summary>
internal static class ByProducts
{
    private static readonly FrozenSet<string> Names = Set(".DS_Store Thumbs.db desktop.ini filelist.xml tabstrip.htm");
    private static readonly FrozenSet<string> Extensions = Set(".xsd .xsl .css .js");
    private static readonly FrozenSet<string> Signatures = Set(".p7s .p7b .sig .sign .cer .crt");

    public static bool IsSystemFile(string path)
    {
        var name = path.AsSpan(path.AsSpan().LastIndexOfAny('/', '\\') + 1);
        return name is ['~', '$', ..] or ['.', '_', ..]
            || Has(Names, name)
            || Has(Extensions, Path.GetExtension(name))
            || path.Contains("__MACOSX/", StringComparison.OrdinalIgnoreCase);
    }

    public static bool IsSignature(string path) => Has(Signatures, Path.GetExtension(path.AsSpan()));

    private static bool Has(FrozenSet<string> set, ReadOnlySpan<char> name) =>
        set.GetAlternateLookup<ReadOnlySpan<char>>().Contains(name);

    private static FrozenSet<string> Set(string words) =>
        words.Split(' ').ToFrozenSet(StringComparer.OrdinalIgnoreCase);
}
