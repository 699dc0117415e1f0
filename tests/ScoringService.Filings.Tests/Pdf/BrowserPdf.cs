using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace ScoringService.Filings.Tests.Pdf;

/// <summary>Lets Chromium lay forms out as tables and print them, as a web cabinet or a word processor does.</summary>
public sealed class BrowserPdf : IAsyncLifetime
{
    private IPlaywright _playwright = null!;
    private IBrowser _browser = null!;
    private IPage _page = null!;

    public async Task InitializeAsync()
    {
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Shell.Chromium, Args = ["--host-resolver-rules=MAP * ~NOTFOUND"] }
        );
        _page = await _browser.NewPageAsync();
    }

    public async Task DisposeAsync()
    {
        await _browser.DisposeAsync();
        _playwright.Dispose();
    }

    internal async Task<byte[]> OfAsync(Look look, params Printout[] forms)
    {
        var prose = look.Has("auditor") ? $"<p>{Printout.Prose}</p>" : "";
        var watermark = look.Has("watermark") ? "<div class=mark>КОПІЯ 2031 1195</div>" : "";
        var body = string.Concat(forms.Select(form => Html(form, look)));
        var logo = look.Has("logo") ? "<div class=logo>Аудит</div>" : "";
        await _page.SetContentAsync(
            $"<style>{Style(look)}{Ornaments(look)}</style>{watermark}{logo}{prose}{body}{prose}"
        );
        return await _page.PdfAsync(
            new()
            {
                Format = "A4",
                Landscape = look.Has("landscape") || look.Has("side by side"),
                PrintBackground = true,
                DisplayHeaderFooter = look.Has("page numbers"),
                HeaderTemplate = "<span></span>",
                FooterTemplate = "<div class=pageNumber style='font-size:9pt;margin-left:85%'></div>",
                Margin = new()
                {
                    Top = "15mm",
                    Bottom = "15mm",
                    Left = "20mm",
                    Right = "10mm",
                },
            }
        );
    }

    internal async Task<byte[]> SideBySideAsync(Look look, Printout left, Printout right, bool isFirmOverBoth)
    {
        var top = isFirmOverBoth ? Html(left with { Title = [], Tables = [] }, look) : "";
        string Half(Printout form) =>
            $"<div style='flex: 1'>{Html(isFirmOverBoth ? form with { Firm = null, Remarks = [] } : form, look)}</div>";
        await _page.SetContentAsync(
            $"<style>{Style(look)}{Ornaments(look)} table {{ break-before: auto !important }}</style>"
                + $"{top}<div style='display: flex; gap: 2em'>{Half(left)}{Half(right)}</div>"
        );
        return await _page.PdfAsync(new() { Format = "A4", Landscape = true });
    }

    private static string Style(Look look) =>
        $$"""
            body, table { font: {{look.Pick("size", 9, 7, 11)}}pt {{look.Pick(
                "font",
                "serif",
                "sans-serif",
                "monospace"
            )}} }
            table { width: 100%; border-collapse: collapse; margin-bottom: 1em }
            td, th { padding: 1px 4px; vertical-align: {{look.Pick("level", "middle", "top", "bottom")}} }
            .form td, th { border: 1px solid }
            .code { text-align: center }
            .amount { white-space: nowrap; width: 19%; text-align: {{look.Pick("amounts", "right", "center", "left")}} }
            .box { display: inline-block; width: 1.4em; text-align: center; border: 1px solid }
            .mark { position: fixed; top: 40%; left: 20%; font-size: 40pt; color: #ccc; rotate: -35deg }
            h4 { text-align: center; margin: 2px }
            """;

    private static string Ornaments(Look look)
    {
        var hiding = look.Pick(
            "hiding",
            "display: none",
            "color: #fff",
            "color: #fafafa",
            "color: transparent",
            "opacity: 0",
            "clip-path: inset(0 0 90% 0)"
        );
        var band = look.Pick(
            "band",
            "#123",
            "linear-gradient(90deg, #003, #030)",
            "repeating-linear-gradient(#003, #030 3px)"
        );
        return $".hidden {{ position: absolute; left: 2px; {hiding} }} .amount {{ position: relative }}"
            + ".logo { width: 5em; font-size: 20pt; background: conic-gradient(red, blue) text; color: transparent }"
            + (look.Has("dark bands") ? $"th {{ color: #fff; background: {band} }}" : "")
            + (look.Has("two sizes") ? "th b { font-size: 65%; vertical-align: 2px }" : "")
            + (look.Has("cut rows") ? "td { orphans: 1; widows: 1 }" : "tr { break-inside: avoid }")
            + (look.Has("cut rows") ? ".form .code { vertical-align: top }" : "")
            + (
                look.Has("side by side")
                    ? ".tables { display: flex; gap: 1em; align-items: start } .form { font-size: 7pt }"
                    : ""
            );
    }

    private static string Html(Printout form, Look look)
    {
        var code = string.Concat($"{form.Firm?.Edrpou}".Select(digit => $"<span class=box>{digit}</span>"));
        var firm = form.Firm is null
            ? ""
            : $"""
                <table style="break-before: {look.Pick("break", "page", "auto")}">
                <tr><td><td><td>Дата (рік, місяць, число)<td>{form.Firm.Year + 1} | 01 | 01
                <tr><td>Підприємство<td width={look.Pick("name", 250, 60)}>{form.Firm.Name}
                <td>за ЄДРПОУ<td nowrap>{(look.Has("boxes") ? code : form.Firm.Edrpou)}
                <tr><td colspan=2>Вид економічної діяльності<td>за КВЕД<td>{form.Firm.Kved}
                </table>
                """;
        return firm
            + string.Concat(form.Remarks.Select(remark => $"<div>{remark}</div>"))
            + string.Concat(form.Title.Select(line => $"<h4>{line}</h4>"))
            + $"<div class=tables>{string.Concat(form.Tables.Select(table => Html(table, look)))}</div>";
    }

    private static string Html(PrintoutTable table, Look look)
    {
        string Middle(string cell, string code, string note) =>
            look.Pick<NotesColumn>("notes") switch
            {
                NotesColumn.BeforeCode => $"{cell}{note}{cell}{code}",
                NotesColumn.AfterCode => $"{cell}{code}{cell}{note}",
                _ => $"{cell}{code}",
            };
        var head =
            $"<tr><th>{table.Headings[0]}{Middle("<th>", "Код рядка", "Примітки")}"
            + $"<th><b>{table.Headings[1]}</b><th>{Regex.Replace(table.Headings[2], "періоду?", "<b>$0</b>")}";
        var rows = table.Rows.Select(row =>
            $"<tr><td>{row.Label}{Middle("<td class=code>", row.Code, row.Note)}"
            + string.Concat(row.Amounts.Select(amount => $"<td class=amount><span class=hidden>907</span>{amount}"))
        );
        var repeated = look.Has("repeated heading") ? $"<thead>{head}</thead>" : head;
        return $"<table class=form>{repeated}{string.Concat(rows)}</table>";
    }
}
