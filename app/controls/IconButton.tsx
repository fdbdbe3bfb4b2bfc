import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

interface Props extends ComponentProps<"button"> {
  readonly name: string;
  readonly icon: LucideIcon;
}

export function IconButton({ name, icon: Icon, className = "icon-button", ...rest }: Props): ReactNode {
  return (
    <button type="button" className={className} aria-label={name} title={name} {...rest}>
      <Icon size={16} aria-hidden="true" />
    </button>
  );
}
