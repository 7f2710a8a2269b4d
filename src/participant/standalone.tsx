// The script of an exported study.
import '../ui/ui.css';
