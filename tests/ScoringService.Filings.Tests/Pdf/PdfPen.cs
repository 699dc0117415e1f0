using System.Text;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Graphics;
using UglyToad.PdfPig.Graphics.Operations;
using UglyToad.PdfPig.Writer;

namespace ScoringService.Filings.Tests.Pdf;

/// <summary>Ways in which digits are in a page and cannot be seen.</summary>
internal enum Hiding
{
    None,
    NotPainted,
    White,
    NearlyWhite,
    ColourOfGround,
    Transparent,
    InTransparentGroup,
    Clipped,
    Covered,
    UnderPicture,
    UnderPatch,
    Cropped,
    InLayerThatIsOff,
    InHiddenField,
    Minute,
}

/// <summary>Ways in which a program leaves the fields that it has filled.</summary>
internal enum Fields
{
    None,
    WithAppearance,
    ValueOnly,
    EmptyAppearance,
    StaleAppearance,
    BrokenAppearance,
    ValueInParent,
    TypedBox,
}

internal enum Scan
{
    None,
    TextOverPicture,
    TextUnderPicture,
}

/// <summary>Draws on A4 pages, with PdfPig's builder and with operators of its own.</summary>
internal sealed class PdfPen : IDisposable
{
    public const double Size = 8;

    private const int PageWidth = 595;
    private const string Helvetica =
        "/Resources<</Font<</H<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>>>>>";
    private const string Gradient =
        "<</ShadingType 2/ColorSpace/DeviceRGB/Coords[0 0 600 0]"
        + "/Function<</FunctionType 2/Domain[0 1]/C0[0 0 .4]/C1[0 .3 0]/N 1>>>>";

    private static readonly byte[] FontFile = File.ReadAllBytes(
        Environment.GetEnvironmentVariable("SCORING_TEST_FONT") ?? "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
    );

    private readonly PdfDocumentBuilder _document = new();
    private readonly PdfDocumentBuilder.AddedFont _font;
    private readonly PdfUpdate _update = new();
    private readonly List<List<string>> _annotations = [];
    private readonly Look _look;
    private PdfPageBuilder _page = null!;

    public PdfPen(Look look)
    {
        _look = look;
        _font = _document.AddTrueTypeFont(FontFile);
    }

    public int PageNumber { get; private set; }

    private int PagesOnSheet => _look.Has("two to a sheet") ? 2 : 1;

    private int Offset => (PageNumber - 1) % PagesOnSheet * PageWidth;

    public void NewPage()
    {
        EndPage();
        PageNumber++;
        if (Offset == 0)
        {
            _page = _document.AddPage(PageWidth * PagesOnSheet, 1700);
            _annotations.Add([]);
            if (_look.Has("rotated"))
                _page.SetRotation(new PageRotationDegrees(_look.Pick("turn", 90, 180, 270)));
        }

        Run($"q 1 0 0 1 {Offset} 0 cm");
        if (_look.Scan == Scan.TextOverPicture)
        {
            Picture(0, 0, PageWidth, 842);
            Run($"3 Tr");
        }
    }

    public byte[] Build()
    {
        EndPage();
        var layer = _update.Add("<</Type/OCG/Name(Drafts)>>");
        var group = _update.Add(
            HandmadePdf.Stream(
                $"/Subtype/Form/BBox[0 -5 50 20]/Group<</S/Transparency>>{Helvetica}",
                "BT /H 8 Tf (907) Tj ET"
            )
        );
        var resources =
            $"/ExtGState<</Clear<</ca 0>>/Faint<</ca .3>>>>/Properties<</Off {layer}>>/XObject<</Group {group}>>"
            + $"/Shading<</Band{Gradient}>>/Pattern<</Logo<</PatternType 2/Shading{Gradient}>>/Odd<</PatternType 2>>>>";
        var isStale = _look.Fields == Fields.StaleAppearance ? "true" : "false";
        var catalog =
            $"/OCProperties<</OCGs[{layer}]/D<</OFF[{layer}]>>>>/AcroForm<</Fields[]/NeedAppearances {isStale}>>";
        var pages = _annotations.ConvertAll(page =>
            $"/CropBox[0 0 {PageWidth * PagesOnSheet} 842]/Annots[{string.Join(' ', page)}]"
        );
        return _update.AppendTo(_document.Build(), catalog, resources, pages);
    }

    public void Dispose() => _document.Dispose();

    public double Width(string text, double size = Size) =>
        _page.MeasureText(text, size, PdfPoint.Origin, _font)[^1].EndBaseLine.X;

    public void Text(string text, double x, double y, double size = Size)
    {
        _page.AddText(text, size, new PdfPoint(x, y), _font);
        if (_look.Has("drawn twice"))
            _page.AddText(text, size, new PdfPoint(x + 0.3, y + 0.1), _font);
    }

    public void Run(FormattableString operators) =>
        _page.CurrentStream.Operations.Add(new Operators(FormattableString.Invariant(operators)));

    /// <summary>Puts the digits 907 at a place, where they do not show.</summary>
    public void Hide(Hiding way, double x, double y)
    {
        FormattableString box = $"{x - 1:F2} {y - 1:F2} 18 8 re";
        Run($"q");
        Run(
            way switch
            {
                Hiding.NotPainted => (FormattableString)$"3 Tr",
                Hiding.White => $"0 0 0 0 k",
                Hiding.NearlyWhite => $".97 .96 .98 rg",
                Hiding.ColourOfGround => $".6 .7 .9 rg {box} f",
                Hiding.Transparent => $"/Clear gs",
                Hiding.InTransparentGroup => $"/Clear gs 1 0 0 1 {x:F2} {y:F2} cm /Group Do",
                Hiding.Clipped => $"0 0 595 842 re {box} W* n",
                Hiding.Cropped => $"1 0 0 1 0 850 cm",
                Hiding.InLayerThatIsOff => $"/OC /Off BDC",
                _ => $"",
            }
        );
        if (way == Hiding.InHiddenField)
            Annotate(x, y, 22, "/Subtype/Widget/FT/Tx/F 2/V(907)");
        else if (way != Hiding.InTransparentGroup)
            Text("907", x, y, way == Hiding.Minute ? 0.2 : Size);

        if (way == Hiding.Covered)
            Run($"1 g {box} f");
        else if (way == Hiding.UnderPicture)
            Picture(x - 1, y - 1, 18, 8);
        else if (way == Hiding.UnderPatch)
            Annotate(x - 1, y, 18, "/Subtype/Square" + Appearance(18, "1 g 0 0 18 10 re f"));
        else if (way == Hiding.InLayerThatIsOff)
            Run($"EMC");
        Run($"Q");
    }

    public void Field(Fields kind, string value, double left, double right, double y)
    {
        var width = right - left;
        var text = $"<FEFF{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(value))}>";
        string Showing(string shown) =>
            Appearance(width, $".9 g 0 0 {(int)width} 10 re f .1 g BT /H 7 Tf 20 2 Td <{Hex(shown)}> Tj ET");
        var field =
            $"/FT/Tx/Q {_look.Pick("field alignment", 2, 1, 0)}"
            + $"/DA(/H {_look.Pick("field size", 0, 7)} Tf 0 0 .3 rg)/V{text}";
        var entries = kind switch
        {
            Fields.WithAppearance => field + Showing(value),
            Fields.EmptyAppearance => field + Showing(""),
            Fields.StaleAppearance => field + Showing("907"),
            Fields.BrokenAppearance => field + Appearance(width, "", "/Group<</S/Odd>>"),
            Fields.ValueInParent => $"/Parent {_update.Add($"<<{field}>>")}",
            Fields.TypedBox => $"/Contents{text}" + Showing(value),
            _ => field,
        };
        Annotate(left, y, width, $"/Subtype/{(kind == Fields.TypedBox ? "FreeText" : "Widget")}{entries}");
    }

    private static string Hex(string text) => Convert.ToHexString(Encoding.Latin1.GetBytes(text.Replace('–', '-')));

    private static string Number(double value) => FormattableString.Invariant($"{value:F2}");

    private string Appearance(double width, string operators, string entries = "")
    {
        var form = HandmadePdf.Stream($"/Subtype/Form/BBox[0 0 {Number(width)} 10]{Helvetica}{entries}", operators);
        return $"/AP<</N {_update.Add(form)}>>";
    }

    private void Annotate(double x, double y, double width, string entries)
    {
        double[] corners = [Offset + x, y - 2, Offset + x + width, y + 8];
        _annotations[^1].Add(_update.Add($"<</Type/Annot/Rect[{string.Join(' ', corners.Select(Number))}]{entries}>>"));
    }

    private void Picture(double x, double y, double width, double height) =>
        Run($"q {width} 0 0 {height} {x:F2} {y:F2} cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID F8> EI Q");

    private void EndPage()
    {
        if (PageNumber == 0)
            return;
        if (_look.Scan == Scan.TextUnderPicture)
            Picture(0, 0, PageWidth, 842);
        Run($"Q");
    }

    private sealed record Operators(string Operator) : IGraphicsStateOperation
    {
        public void Write(Stream stream) => stream.Write(Encoding.Latin1.GetBytes(Operator + "\n"));

        public void Run(IOperationContext operationContext) => throw new NotSupportedException();
    }
}
