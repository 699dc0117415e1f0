namespace ScoringService.Testing;

/// <summary>Has a real spreadsheet open and save workbooks.</summary>
public static class LibreOffice
{
    /// <summary>The category of the tests that need it. They are a step of .ci/run, which installs it.</summary>
    public const string Category = "LibreOffice";

    /// <summary>Each workbook, saved again in a format such as xlsx or xls.</summary>
    public static async Task<List<byte[]>> SaveAsAsync(string format, IEnumerable<byte[]> workbooks)
    {
        using var scratch = new Scratch();
        var paths = workbooks.Select((bytes, index) => scratch.Write($"{index}.xlsx", bytes)).ToList();
        var saved = Path.Combine(scratch.Folder, "saved");
        string[] options = [$"-env:UserInstallation=file://{scratch.Folder}/profile", "--headless", "--convert-to"];
        (await Shell.Command("soffice", [.. options, format, "--outdir", saved, .. paths]).RunAsync()).OrThrow();
        return [.. paths.Select((_, index) => File.ReadAllBytes(Path.Combine(saved, $"{index}.{format}")))];
    }
}
