using System.Text;
using ScoringService.Core.Statements;

namespace ScoringService.Filings.Tests;

public class HtmlTests
{
    private const string Cash = "<td>7&nbsp;499,5</td>";

    private static readonly string Page = Reading.SampleText("tables/printed.html");
    private static readonly Statement[] Printed = Repository.Sample("tables/printed.csv").Statements();

    [Fact]
    public void A_page_reads_as_its_csv_does_in_any_encoding()
    {
        var koi8 = CodePagesEncodingProvider.Instance.GetEncoding("koi8-u")!;
        var entities = Page.With("«", "&laquo;").With("»", "&#187;");
        byte[][] files =
        [
            Page.Utf8(),
            Page.In1251(),
            Page.WithMark(Encoding.Unicode),
            koi8.GetBytes(entities.With("utf-8", "koi8-u")),
        ];
        Assert.All(files, file => Assert.Equal(Printed, file.Statements()));
    }

    [Theory]
    [InlineData("</td>", "")]
    [InlineData("</tr>", "")]
    [InlineData("<td>", "<TD COLSPAN=3>\r\n  ")]
    [InlineData("<!DOCTYPE html>", "<?xml version='1.0'?><!-- saved from url=(0014)about:internet -->")]
    [InlineData("<body>", "<body><script>document.write('<table><td>1165')</script><!-- <table> -->")]
    [InlineData(Cash, "<td><b>7</b> <i>499</i>,5</td>")]
    [InlineData(Cash, "<td><span style='display: none'><span>0</span>1</span><del>12</del>7499,5</td>")]
    [InlineData(Cash, "<td><input type=hidden value=1><input value='7499,5'></td>")]
    [InlineData(Cash, "<td x:num='7499.5'>7,500</td>")]
    [InlineData("<td>(500)</td>", "<td><table><tr><td>(<td>500<td>)</table></td>")]
    [InlineData("<td>12345678</td>", "<td><table><tr><td>1<td>2<td>3<td>4<td>5<td>6<td>7<td>8</table></td>")]
    public void Markup_that_shows_the_same_reads_the_same(string old, string replacement) =>
        Assert.Equal(Printed, Page.With(old, replacement).Utf8().Statements());

    [Fact]
    public void Tables_that_only_lay_out_the_page_are_seen_through() =>
        Assert.Equal(
            Printed,
            Page.With("<body>", "<body><table><tr><td>&nbsp;<td><table><tr><td>")
                .With("</body>", "</table></table></body>")
                .Utf8()
                .Statements()
        );

    [Fact]
    public void A_cell_that_spans_rows_keeps_those_below_in_their_columns()
    {
        const string Spanned = """
            <table><tr><th>Розділ<th>Код рядка<th>2024<th>2025
            <tr><td rowspan=2>Актив<td>1195<td>10<td>20<tr><td>1300<td>30<td>40
            <tr><td>Пасив<td>1900<td>30<td>40</table>
            """;
        const string Flat = "Розділ;Код рядка;2024;2025\nАктив;1195;10;20\n;1300;30;40\nПасив;1900;30;40";
        Assert.Equal(Flat.Utf8().Statements(), Spanned.Utf8().Statements());
    }

    [Theory]
    [InlineData("<td>7<br>499</td>", "'7; 499' is not an amount")]
    [InlineData("<xd>7499</td>", "none of its cells")]
    public void Digits_that_do_not_belong_together_are_an_error(string cell, string cause) =>
        Assert.Contains(cause, Page.With(Cash, cell).Utf8().Fault());

    [Fact]
    public void A_footnotes_mark_is_no_part_of_an_amount() =>
        Assert.Equal(Printed, Page.With(Cash, "<td>7499,5<sup>1</sup></td>").Utf8().Statements());

    [Fact]
    public void A_page_that_is_cut_short_is_never_read()
    {
        for (
            var length = Page.IndexOf("<table", StringComparison.Ordinal);
            length < Page.IndexOf("</body", StringComparison.Ordinal);
            length += 41
        )
        {
            Assert.Contains("cut short", Page[..length].Utf8().Fault());
        }
    }

    [Theory]
    [InlineData("<table><tr><td>", 200, "nested deeper")]
    [InlineData("<tr><td colspan=2000000000 rowspan=2000000000>1", 100, "more than the limit of 1,000,000 cells")]
    [InlineData("word ", 7000, "longer than the limit of 32,767 characters")]
    [InlineData("<td>1", 2000, "more than the limit of 1,000 cells")]
    public void Each_limit_is_refused_by_name(string markup, int times, string cause) =>
        Assert.Contains(cause, $"<table>{string.Concat(Enumerable.Repeat(markup, times))}</table>".Utf8().Fault());
}
