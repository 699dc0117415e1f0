using System.IO.Compression;
using System.Text;

namespace ScoringService.Filings.Tests.Pdf;

/// <summary>PDFs that no writer would make, put together from their objects.</summary>
internal static class HandmadePdf
{
    private const string Catalog = "<</Type/Catalog/Pages 2 0 R>>";
    private const string OnePage = "<</Type/Pages/Kids[3 0 R]/Count 1>>";
    private const string Helvetica = "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>";

    public static byte[] Damaged(string kind) =>
        kind switch
        {
            "nested arrays" => Of($"<</Type/Catalog/Pages 2 0 R/A {new string('[', 200_000)}>>", OnePage),
            "reference to itself" => Of(Catalog, "[2 0 R]"),
            "loop of pages" => Of(Catalog, OnePage, "<</Type/Pages/Parent 2 0 R/Kids[2 0 R]/Count 1>>"),
            "forms that draw each other" => WithPage(
                "/XObject<</A 5 0 R/B 6 0 R>>",
                Stream("", "/A Do"),
                Stream("/Subtype/Form/BBox[0 0 9 9]", "/B Do"),
                Stream("/Subtype/Form/BBox[0 0 9 9]", "/A Do")
            ),
            "inflating stream" => WithPage("", Stream("/Filter/FlateDecode", Deflated(new byte[40 << 20]))),
            "wrong checksum" => WithPage("", Stream("/Filter/FlateDecode", Deflated("q Q"u8.ToArray())[..^4] + "1234")),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    /// <summary>Forms that each draw the next ten times over, which would take years.</summary>
    public static byte[] Endless()
    {
        var forms = Enumerable
            .Range(6, 15)
            .Select(next =>
                Stream(
                    $"/Subtype/Form/Resources<</XObject<</N{next} {next} 0 R>>>>",
                    string.Concat(Enumerable.Repeat($"/N{next} Do ", 10))
                )
            );
        return WithPage("/XObject<</A 5 0 R>>", [Stream("", "/A Do"), .. forms, Stream("/Subtype/Form", "q Q")]);
    }

    public static byte[] WithText(string text) =>
        WithPage(Helvetica, Stream("", $"BT /F 9 Tf 20 700 Td ({text}) Tj ET"));

    public static byte[] Encrypted()
    {
        var hash = $"<{new string('A', 64)}>";
        var plain = Encoding.Latin1.GetString(
            WithPage("", Stream("", ""), $"<</Filter/Standard/V 1/R 2/P -4/O{hash}/U{hash}>>")
        );
        return Encoding.Latin1.GetBytes(plain.With("/Root", "/Encrypt 5 0 R/ID[<AB><AB>]/Root"));
    }

    private static byte[] WithPage(string resources, params string[] rest) =>
        Of([
            Catalog,
            OnePage,
            $"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<<{resources}>>/Contents 4 0 R>>",
            .. rest,
        ]);

    public static string Stream(string entries, string bytes) =>
        $"<<{entries}/Length {bytes.Length}>>\nstream\n{bytes}\nendstream";

    private static string Deflated(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
            zlib.Write(bytes);
        return Encoding.Latin1.GetString(packed.ToArray());
    }

    private static byte[] Of(params string[] objects)
    {
        var file = "%PDF-1.4\n";
        var table = $"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n";
        foreach (var (index, content) in objects.Index())
        {
            table += $"{file.Length:D10} 00000 n \n";
            file += $"{index + 1} 0 obj\n{content}\nendobj\n";
        }

        var trailer = $"trailer\n<</Size {objects.Length + 1}/Root 1 0 R>>\nstartxref\n{file.Length}\n%%EOF";
        return Encoding.Latin1.GetBytes(file + table + trailer);
    }
}
