import { css } from "lit";

export const pageStyles = css`
  p {
    margin: 0 0 12px;
    color: var(--quiet);
    font-size: 14px;
    overflow-wrap: anywhere;
  }
  [role="alert"] {
    padding: 12px 16px;
    border-color: var(--wrong);
    color: var(--text);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 340px), 1fr));
    gap: 12px;
    margin: 0 0 16px;
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
  }
  button.entry {
    display: grid;
    grid-template-columns: 104px minmax(0, 1fr);
    align-items: center;
    gap: 14px;
    width: 100%;
    height: 100%;
    padding: 14px 16px;
    border-color: var(--rule);
    border-radius: 12px;
    font-weight: 400;
    text-align: left;
    overflow-wrap: anywhere;
  }
  button.entry:hover {
    border-color: var(--text);
  }
  .entry b {
    display: block;
    font-size: 15px;
  }
  .entry small {
    display: block;
    margin-top: 3px;
    color: var(--quiet);
    font-size: 13px;
  }
  .entry .count {
    color: var(--text);
    font-weight: 600;
  }
  button.forget {
    position: absolute;
    top: 2px;
    right: 2px;
    border: none;
    background: none;
    color: var(--quiet);
  }
  .back {
    margin-bottom: 10px;
  }
  .own {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }
  .own button {
    color: var(--text);
  }
  @media print {
    .back {
      display: none;
    }
  }
`;
