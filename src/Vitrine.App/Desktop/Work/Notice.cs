using Avalonia.Threading;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Cli;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.Wording;

namespace Vitrine.App.Desktop.Work;

/// <summary>The message over the picture. Information goes away by itself; an error stays until it is dismissed or a view opens.</summary>
internal sealed partial class Notice : ObservableObject
{
    private const double CharactersReadPerSecond = 15;

    private IDisposable? dismissTimer;

    [ObservableProperty]
    public partial string? Text { get; private set; }

    [ObservableProperty]
    public partial bool IsError { get; private set; }

    /// <summary>The text for any exception: its own message if the input or the machine is the cause.</summary>
    public static string Explain(Exception error) => Message.Tidy(
        AppFolder.IsFileError(error) ? error.Message
        : error is OutOfMemoryException ? Strings.Get("outOfMemory")
        : Strings.Get("fault", $"{error.GetType().Name}: {error.Message}"));

    public void ShowInfo(string text)
    {
        Show(text, isError: false);
        dismissTimer = DispatcherTimer.RunOnce(Dismiss, TimeSpan.FromSeconds(3 + (text.Length / CharactersReadPerSecond)));
    }

    public void ShowError(string text) => Show(text, isError: true);

    public void ShowError(Exception error) => ShowError(Explain(error));

    /// <summary>Does something, and shows the error if the input or a file is the cause.</summary>
    public void Try(Action work)
    {
        if (AppFolder.Try(work) is { } refusal)
            ShowError(refusal);
    }

    [RelayCommand]
    public void Dismiss() => Show(null, IsError);

    private void Show(string? text, bool isError)
    {
        dismissTimer?.Dispose();
        dismissTimer = null;
        Text = text;
        IsError = isError;
    }
}
